package io.github.laravelspring.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(ValidationApp.class)
class ValidationConformanceTest {

    @TestFactory
    Stream<DynamicTest> validation() {
        return ConformanceCases.load("validation").tests(testCase -> {
            if (testCase.has("throws")) {
                assertThatThrownBy(() -> validatorFor(testCase).passes()).isInstanceOf(InvalidRuleException.class);
                return;
            }
            Validator validator = validatorFor(testCase);
            assertThat(validator.failed()).as(testCase::toString).isEqualTo(map(testCase, "failed"));
            if (testCase.has("errors")) {
                assertThat(validator.errors().messages()).as(testCase::toString).isEqualTo(map(testCase, "errors"));
            }
            if (testCase.has("validated")) {
                assertThat(asPhpArrays(validator.validated()))
                        .as(testCase::toString)
                        .isEqualTo(asPhpArrays(map(testCase, "validated")));
            }
        });
    }

    private static Validator validatorFor(JsonNode testCase) {
        Validator validator = Validator.make(
                map(testCase, "data"), map(testCase, "rules"), map(testCase, "messages"), map(testCase, "attributes"));
        return testCase.path("stopOnFirstFailure").asBoolean(false) ? validator.stopOnFirstFailure() : validator;
    }

    @SuppressWarnings("unchecked")
    private static <V> Map<String, V> map(JsonNode testCase, String name) {
        return testCase.path(name).isObject() ? (Map<String, V>) ConformanceCases.plain(testCase.get(name)) : Map.of();
    }

    private static Object asPhpArrays(Object value) {
        if (value instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        }
        return PhpArrays.isArray(value) ? FluentMap.make(PhpArrays.toMap(value)).map(item -> asPhpArrays(item)) : value;
    }
}
