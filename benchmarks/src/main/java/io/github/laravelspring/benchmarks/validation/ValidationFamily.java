package io.github.laravelspring.benchmarks.validation;

import io.github.laravelspring.benchmarks.BenchmarkApp;
import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.benchmarks.JmhMeasurement;
import io.github.laravelspring.benchmarks.Measurement;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.validation.ValidationErrors;
import java.util.List;
import java.util.Set;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

/** The validator beside Hibernate Validator, and beside itself on a tenth of the rows. */
public final class ValidationFamily implements Family {

    private ConfigurableApplicationContext application;

    @Override
    public String name() {
        return "validation";
    }

    @Override
    public List<Comparison> prepare() {
        application = BenchmarkApp.start();
        check();
        return List.of(
                new Comparison("validation-valid", form("oursValid"), form("hibernateValid")),
                new Comparison("validation-errors", form("oursErrors"), form("hibernateErrors")),
                new Comparison("validation-growth", growth("manyRows"), growth("fewRows")));
    }

    @Override
    public void close() {
        if (application != null) {
            application.close();
        }
    }

    private static void check() {
        FormBenchmark form = new FormBenchmark();
        Assert.state(form.oursValid().equals(SignUp.valid().asInput()), "The valid form came back changed");
        Assert.state(form.hibernateValid().isEmpty(), "Hibernate Validator refuses the valid form");
        checkErrors(form);
        GrowthBenchmark growth = new GrowthBenchmark();
        Assert.state(growth.manyRows().equals(GrowthBenchmark.MANY_ROWS), "The large import came back changed");
        Assert.state(growth.fewRows().equals(GrowthBenchmark.FEW_ROWS), "The small import came back changed");
    }

    private static void checkErrors(FormBenchmark form) {
        Set<String> expected = Set.of("email", "password", "age");
        for (MessageBag errors : List.of(form.oursErrors(), ValidationErrors.of(form.hibernateErrors()))) {
            boolean asExpected = errors.count() == 3 && expected.equals(Set.copyOf(errors.keys()));
            Assert.state(asExpected, () -> "Unexpected errors: " + errors.all());
        }
    }

    private static Measurement form(String method) {
        return new JmhMeasurement(FormBenchmark.class, method);
    }

    private static Measurement growth(String method) {
        return new JmhMeasurement(GrowthBenchmark.class, method);
    }
}
