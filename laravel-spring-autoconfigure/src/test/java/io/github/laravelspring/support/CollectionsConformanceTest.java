package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

class CollectionsConformanceTest {

    @TestFactory
    Stream<DynamicTest> collections() {
        return ConformanceCases.load("collections").tests(testCase -> {
            if (testCase.has("throws")) {
                boolean multiple = testCase.path("error").asString().equals("multiple");
                assertThatThrownBy(() -> run(testCase))
                        .isInstanceOf(multiple ? MultipleItemsFoundException.class : ItemNotFoundException.class);
            } else {
                RecordedCalls.assertSameJson(run(testCase), testCase.get("result"));
            }
        });
    }

    private static Object run(JsonNode testCase) {
        Object result = FluentList.make((List<?>) ConformanceCases.plain(testCase.get("items")));
        for (JsonNode call : testCase.get("chain")) {
            result = call(result, call.get(0).asString(), RecordedCalls.arguments(call));
        }
        return result;
    }

    private static Object call(Object target, String name, List<Object> arguments) {
        String javaName = switch (name) {
            case "sort" -> "sorted";
            case "get" -> arguments.size() > 1 ? "getOrDefault" : target instanceof Map ? "get" : "getOrNull";
            default -> name;
        };
        Object result = RecordedCalls.invoke(target.getClass(), target, javaName, arguments);
        boolean notFound = name.equals("search") && (result == null || result.equals(-1));
        return notFound ? false : result;
    }
}
