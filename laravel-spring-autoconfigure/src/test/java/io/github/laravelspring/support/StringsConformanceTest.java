package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

class StringsConformanceTest {

    @TestFactory
    Stream<DynamicTest> strings() {
        return ConformanceCases.load("strings").tests(testCase -> {
            if (testCase.has("throws")) {
                assertThatIllegalArgumentException().isThrownBy(() -> call(testCase.get("call")));
            } else {
                RecordedCalls.assertSameJson(call(testCase.get("call")), testCase.get("result"));
            }
        });
    }

    private static Object call(JsonNode call) {
        String name = call.get(0).asString();
        return RecordedCalls.invoke(
                Str.class, null, name.equals("table") ? "tableName" : name, RecordedCalls.arguments(call));
    }
}
