package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.RecordedCalls;
import io.github.laravelspring.testsupport.WebApp;
import jakarta.servlet.ServletException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RoutingConformanceTest {

    private static final RouteAction OK = request -> "ok";
    private static final Set<String> WITH_ACTION =
            Set.of("get", "post", "put", "patch", "delete", "options", "any", "match", "fallback");
    private static final Set<String> WITH_CONTROLLER = Set.of("resource", "apiResource", "singleton", "apiSingleton");
    private static final JsonNode HOME = JsonMapper.shared().readTree("{\"url\":\"http://localhost/\"}");

    @TestFactory
    Stream<DynamicTest> cases() {
        return ConformanceCases.load("routing")
                .tests(testCase -> WebApp.runner().run(context -> {
                    if (testCase.path("throws").asBoolean(false)) {
                        assertThatThrownBy(() -> outcome(testCase, context))
                                .satisfies(thrown -> assertThat(
                                                thrown instanceof ServletException ? thrown.getCause() : thrown)
                                        .isInstanceOfAny(
                                                UrlGenerationException.class, MisconfigurationException.class));
                    } else {
                        compare(outcome(testCase, context), testCase);
                    }
                }));
    }

    @Test
    void aSampleAnswersAlikeOnTomcat() {
        List<JsonNode> requests = ConformanceCases.read("routing.jsonl")
                .lines()
                .map(JsonMapper.shared()::readTree)
                .filter(testCase -> !testCase.has("call")
                        && testCase.has("result")
                        && testCase.at("/request/url").asString().matches("http://localhost/((?!%2[fF]|%5[cC]|%00).)*"))
                .toList();
        for (int index = 0; index < requests.size(); index += 8) {
            JsonNode testCase = requests.get(index);
            try (ConfigurableApplicationContext context = WebApp.start(List.of())) {
                define(testCase.get("routes"));
                Browser browser = new Browser(context);
                testCase.at("/request/headers").forEachEntry((name, value) -> browser.header(name, value.asString()));
                Browser.Page page = browser.send(
                        testCase.at("/request/method").asString(),
                        testCase.at("/request/url").asString().substring("http://localhost".length()),
                        testCase.at("/request/body").asString(""));
                assertThat(page.status())
                        .as(testCase.get("id").asString())
                        .isEqualTo(testCase.at("/result/status").asInt());
            }
        }
    }

    private static void compare(Object outcome, JsonNode testCase) {
        Object expected = ConformanceCases.plain(testCase.get("result"));
        if (expected instanceof Map<?, ?> parts && outcome instanceof Map<?, ?> actual) {
            parts.forEach((name, value) -> assertThat(actual.get(name))
                    .as(name.toString())
                    .isEqualTo(
                            switch (name.toString()) {
                                case "allow" -> Set.copyOf((List<?>) value);
                                case "parameters" -> PhpArrays.toMap(value);
                                default -> value;
                            }));
        } else {
            assertThat(outcome).isEqualTo(expected);
        }
    }

    private static Object outcome(JsonNode testCase, WebApplicationContext context) throws Exception {
        define(testCase.get("routes"));
        JsonNode call = testCase.get("call");
        if (call == null) {
            return dispatch(testCase.get("request"), context);
        }
        if (call.get(0).asString().equals("list")) {
            return Route.getRoutes().stream()
                    .map(route -> Arrays.asList(String.join("|", route.methods()), route.uri(), route.getName()))
                    .toList();
        }
        JsonNode request = testCase.has("request") ? testCase.get("request") : HOME;
        RequestContextHolder.setRequestAttributes(
                new ServletRequestAttributes(WebApp.recorded(request).buildRequest(context.getServletContext())));
        try {
            if (testCase.has("defaults")) {
                URL.defaults(PhpArrays.toMap(ConformanceCases.plain(testCase.get("defaults"))));
            }
            return url(call.get(0).asString(), RecordedCalls.argumentsOf(call));
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    private static String url(String call, List<Object> arguments) {
        Object second = arguments.size() > 1 && arguments.get(1) != null ? arguments.get(1) : List.of();
        Object third = arguments.size() > 2 ? arguments.get(2) : null;
        return switch (call) {
            case "route" ->
                Boolean.FALSE.equals(third)
                        ? URL.relativeRoute((String) arguments.get(0), second)
                        : URL.route((String) arguments.get(0), second);
            case "url" -> {
                Object[] segments =
                        PhpArrays.isArray(second) ? PhpArrays.values(second).toArray() : new Object[] {second};
                if (Boolean.FALSE.equals(third)) {
                    URL.forceScheme("http");
                }
                yield Boolean.TRUE.equals(third)
                        ? URL.secure((String) arguments.get(0), segments)
                        : URL.to((String) arguments.get(0), segments);
            }
            case "current" -> URL.current();
            case "full" -> URL.full();
            default -> throw new AssertionError("Unknown call " + call);
        };
    }

    private static Map<String, Object> dispatch(JsonNode recorded, WebApplicationContext context) throws Exception {
        MvcResult result =
                WebApp.mockMvc(context).perform(WebApp.recorded(recorded)).andReturn();
        MockHttpServletResponse response = result.getResponse();
        Map<String, Object> outcome = map(
                "status",
                response.getStatus(),
                "location",
                response.getHeader("Location"),
                "allow",
                Set.of(StringUtils.tokenizeToStringArray(response.getHeader("Allow"), ",")));
        if (result.getRequest().getAttribute(ServletBackedRequest.ATTRIBUTE) instanceof Request request
                && request.route() != null) {
            outcome.put("route", request.route().getName());
            outcome.put(
                    "parameters", result.getRequest().getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
        }
        return outcome;
    }

    private static void define(JsonNode chains) {
        for (JsonNode chain : chains) {
            Object target = App.make(Router.class);
            for (JsonNode call : chain) {
                target = apply(target, call);
            }
        }
    }

    private static Object apply(Object target, JsonNode call) {
        String name = call.get(0).asString().equals("as") ? "name" : call.get(0).asString();
        List<Object> arguments = RecordedCalls.argumentsOf(call);
        if (name.equals("match") && arguments.get(0) instanceof String method) {
            arguments.set(0, List.of(method));
        }
        if (name.equals("group")) {
            arguments = List.of((Runnable) () -> define(call.get(1)));
        } else if (WITH_ACTION.contains(name)) {
            arguments.add(OK);
        } else if (WITH_CONTROLLER.contains(name)) {
            arguments.add(AnyResource.class);
        }
        Class<?> type = Stream.of(Router.class, RouteRegistrar.class, ResourceRoutes.class, RouteDefinition.class)
                .filter(candidate -> candidate.isInstance(target))
                .findFirst()
                .orElseThrow();
        return RecordedCalls.call(type, target, name, arguments);
    }

    static class AnyResource {
        void index() {}

        void create() {}

        void store() {}

        void show() {}

        void edit() {}

        void update() {}

        void destroy() {}
    }
}
