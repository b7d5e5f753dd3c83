package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

class BladeConformanceTest {

    private static ViewApp app;
    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start(@TempDir Path root) {
        app = new ViewApp(root);
        context = app.start(beans -> {});
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @TestFactory
    Stream<DynamicTest> recordedCases() {
        return ConformanceCases.load("blade").tests(BladeConformanceTest::run);
    }

    private static void run(JsonNode testCase) throws IOException {
        app.withoutViews();
        testCase.get("views").forEachEntry((name, source) -> app.view(name, source.asString()));
        BladeCompiler blade = context.getBean(BladeCompiler.class);
        contributeRequestState(blade, testCase);
        blade.clearCompiled();
        if (testCase.path("throws").asBoolean(false)) {
            assertThatExceptionOfType(ViewException.class).isThrownBy(() -> render(testCase));
            return;
        }
        UnaryOperator<String> form =
                testCase.path("exact").asBoolean(false) ? UnaryOperator.identity() : BladeConformanceTest::collapse;
        assertThat(form.apply(render(testCase)))
                .isEqualTo(form.apply(testCase.get("html").asString()));
    }

    /** Stands in for the session, which holds the errors and the old input of a real request. */
    private static void contributeRequestState(TemplateRegistry templates, JsonNode testCase) {
        templates.shared("errors", () -> ViewErrorBag.of(MessageBag.of(entries(testCase.path("errors")))));
        templates.function("old", arguments -> {
            Map<String, Object> old = entries(testCase.path("old"));
            return arguments.get(0) == null ? old : Arr.get(old, arguments.string(0), arguments.get(1));
        });
    }

    private static String render(JsonNode testCase) {
        return View.make("main", entries(testCase.path("data"))).render();
    }

    private static String collapse(String html) {
        return html.replaceAll("\\s+", " ").replaceAll(" ?([<>]) ?", "$1").trim();
    }

    private static Map<String, Object> entries(JsonNode node) {
        Map<String, Object> entries = new LinkedHashMap<>();
        node.forEachEntry((name, value) -> entries.put(name, value(value)));
        return entries;
    }

    private static Object value(JsonNode node) {
        if (node.has("$object")) {
            return new PhpObject(entries(node.get("$object")));
        } else if (node.has("$collection")) {
            JsonNode items = node.get("$collection");
            return items.isObject() ? FluentMap.make(entries(items)) : FluentList.make(values(items));
        } else if (node.has("$date")) {
            return PhpDates.parse(node.get("$date").asString(), Clock.systemUTC())
                    .orElseThrow()
                    .toInstant();
        } else if (node.has("$html")) {
            return new HtmlString(node.get("$html").asString());
        }
        return node.isObject() ? entries(node) : node.isArray() ? values(node) : ConformanceCases.plain(node);
    }

    private static List<Object> values(JsonNode node) {
        return node.valueStream().map(BladeConformanceTest::value).toList();
    }
}
