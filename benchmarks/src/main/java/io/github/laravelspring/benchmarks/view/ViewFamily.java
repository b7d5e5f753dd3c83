package io.github.laravelspring.benchmarks.view;

import io.github.laravelspring.benchmarks.BenchmarkApp;
import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.benchmarks.JmhMeasurement;
import io.github.laravelspring.benchmarks.Measurement;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

/** Blade beside jte and Thymeleaf, and beside itself with a component for each row. */
public final class ViewFamily implements Family {

    private ConfigurableApplicationContext application;

    @Override
    public String name() {
        return "view";
    }

    @Override
    public List<Comparison> prepare() {
        application = BenchmarkApp.start();
        check();
        return List.of(
                new Comparison("view-jte", page("blade"), page("jte")),
                new Comparison("view-thymeleaf", page("blade"), page("thymeleaf")),
                new Comparison("view-components", page("bladeComponents"), page("blade")));
    }

    @Override
    public void close() {
        if (application != null) {
            application.close();
        }
    }

    private static void check() {
        PageBenchmark pages = new PageBenchmark();
        String expected = withoutLayout(pages.blade());
        for (String other : List.of(pages.bladeComponents(), pages.jte(), pages.thymeleaf())) {
            Assert.state(
                    withoutLayout(other).equals(expected),
                    () -> "The pages differ:\n" + expected + "\n" + withoutLayout(other));
        }
    }

    /** Drops the white space between tags, which each engine leaves in its own places. */
    private static String withoutLayout(String html) {
        return html.replaceAll(">\\s+<", "><").strip();
    }

    private static Measurement page(String method) {
        return new JmhMeasurement(PageBenchmark.class, method);
    }
}
