package io.github.laravelspring.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.RecordedCalls;
import io.github.laravelspring.testsupport.WebApp;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.JsonNode;

class InputConformanceTest {

    private static final Map<String, String> RENAMED = Map.of(
            "boolean",
            "bool",
            "float",
            "decimal",
            "str",
            "string",
            "exists",
            "has",
            "getHost",
            "host",
            "getHttpHost",
            "httpHost");
    private static final AtomicReference<JsonNode> CHAIN = new AtomicReference<>();
    private static final AtomicReference<Object> OUTCOME = new AtomicReference<>();
    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start() {
        context = WebApp.start(List.of(), AnyPath.class);
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @TestFactory
    Stream<DynamicTest> cases() {
        MockMvc mockMvc = WebApp.mockMvc((WebApplicationContext) context);
        return ConformanceCases.load("input").tests(testCase -> {
            prepare(testCase);
            JsonNode request = testCase.get("request");
            // Only a server parses a multipart body.
            if (request.at("/headers/Content-Type").asString("").startsWith("multipart/")) {
                sendToTomcat(request);
            } else {
                mockMvc.perform(WebApp.recorded(request));
            }
            compare(testCase);
        });
    }

    /** The cases that read input, whose result does not depend on the host. */
    @TestFactory
    Stream<DynamicTest> onTomcat() {
        return ConformanceCases.load("input")
                .where(testCase -> testCase.at("/chain/0/0").asString().matches("all|input|method")
                        && testCase.at("/request/url").asString().matches("http://[\\w.]+/[\\w/?&=%+.\\[\\]-]*"))
                .tests(testCase -> {
                    prepare(testCase);
                    sendToTomcat(testCase.get("request"));
                    compare(testCase);
                });
    }

    private static void sendToTomcat(JsonNode request) {
        Browser browser = new Browser(context);
        request.path("headers").forEachEntry((name, value) -> browser.header(name, value.asString()));
        browser.send(
                request.get("method").asString(),
                request.get("url").asString().replaceFirst("https?://[^/]+", ""),
                request.path("body").asString(""));
    }

    private static void prepare(JsonNode testCase) {
        CHAIN.set(testCase.get("chain"));
        OUTCOME.set(new IllegalStateException("The route did not run."));
    }

    private static void compare(JsonNode testCase) {
        if (testCase.path("throws").asBoolean(false)) {
            assertThat(OUTCOME.get()).isInstanceOf(RuntimeException.class);
        } else {
            assertThat(comparable(OUTCOME.get())).isEqualTo(comparable(ConformanceCases.plain(testCase.get("result"))));
        }
    }

    private static Object comparable(Object value) {
        if (value != null && PhpArrays.isArray(value)) {
            Map<String, Object> entries = new HashMap<>(PhpArrays.toMap(value));
            entries.replaceAll((key, item) -> comparable(item));
            return entries;
        }
        if (value instanceof ZonedDateTime date) {
            return date.toInstant().toString();
        }
        if (value instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        }
        return value instanceof CharSequence ? value.toString() : value;
    }

    static class AnyPath implements Routes {

        @Override
        public void define() {
            Route.any("{path?}", request -> {
                        try {
                            OUTCOME.set(run(request));
                        } catch (RuntimeException | AssertionError failure) {
                            OUTCOME.set(failure);
                        }
                        return "";
                    })
                    .where("path", ".*");
        }

        private static Object run(Request request) {
            Object target = request;
            for (JsonNode call : CHAIN.get()) {
                String name =
                        RENAMED.getOrDefault(call.get(0).asString(), call.get(0).asString());
                List<Object> arguments = RecordedCalls.argumentsOf(call);
                if (name.equals("date")) {
                    // Laravel's null for the format or the zone is an overload without it.
                    arguments.removeIf(Objects::isNull);
                    if (call.path(2).isNull() && arguments.size() > 1) {
                        arguments.set(1, ZoneId.of((String) arguments.get(1)));
                    }
                }
                Object result = RecordedCalls.call(
                        target == request ? Request.class : target.getClass(), target, name, arguments);
                target = name.matches("merge|mergeIfMissing|replace") ? target : result;
            }
            return target;
        }
    }
}
