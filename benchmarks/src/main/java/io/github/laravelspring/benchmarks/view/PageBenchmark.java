package io.github.laravelspring.benchmarks.view;

import gg.jte.CodeResolver;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import io.github.laravelspring.view.View;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** One page a call, as a string: a layout and a table of twenty rows. */
@State(Scope.Benchmark)
public class PageBenchmark {

    private static final TemplateEngine JTE = precompiledJte();
    private static final SpringTemplateEngine THYMELEAF = thymeleafEngine();

    private final List<Order> orders = Order.twenty();
    private final Map<String, Object> data = Map.of("orders", orders);

    @Benchmark
    public String blade() {
        return View.make("orders", data).render();
    }

    @Benchmark
    public String bladeComponents() {
        return View.make("orders-by-component", data).render();
    }

    @Benchmark
    public String jte() {
        StringOutput output = new StringOutput();
        JTE.render("orders.jte", orders, output);
        return output.toString();
    }

    @Benchmark
    public String thymeleaf() {
        return THYMELEAF.process("orders", new Context(Locale.ENGLISH, data));
    }

    private static TemplateEngine precompiledJte() {
        Path classes = Path.of("benchmarks/target/jte");
        CodeResolver sources = new DirectoryCodeResolver(Path.of("benchmarks/src/main/resources/jte"));
        TemplateEngine.create(sources, classes, ContentType.Html, null, "gg.jte.generated.precompiled")
                .precompileAll();
        return TemplateEngine.createPrecompiled(classes, ContentType.Html);
    }

    private static SpringTemplateEngine thymeleafEngine() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setEnableSpringELCompiler(true);
        return engine;
    }
}
