package io.github.laravelspring.support.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.RealLaravel;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PhpValuesTest {

    private static final List<Object> VALUES = Arrays.asList(
            null,
            true,
            false,
            0,
            1,
            -1,
            1.5,
            1e15,
            0.00001,
            0.1 + 0.2,
            "",
            "0",
            "1",
            "01",
            "1.0",
            "1e3",
            " 1",
            "1 ",
            "1x",
            "abc",
            "ABC",
            ".",
            List.of(),
            List.of(1),
            List.of("1"),
            List.of(1, 2));

    @Test
    void convertsAndComparesAsPhpDoes() {
        JsonNode expected = RealLaravel.run("""
                return array_map(fn ($left) => json_encode([(bool) $left, is_numeric($left), is_array($left) ? '' : (string) $left,
                    array_map(fn ($right) => [$left <=> $right, $left == $right, $left === $right], $input)]), $input);
                """, VALUES);

        assertThat(VALUES.stream().map(PhpValuesTest::describe))
                .containsExactlyElementsOf(
                        expected.valueStream().map(JsonNode::asString).toList());
    }

    private static String describe(Object left) {
        List<?> comparisons = VALUES.stream()
                .map(right -> List.of(
                        PhpValues.compare(left, right),
                        PhpValues.looseEquals(left, right),
                        PhpValues.strictEquals(left, right)))
                .toList();
        return JsonMapper.shared()
                .writeValueAsString(List.of(
                        PhpValues.isTruthy(left),
                        PhpValues.isNumeric(left),
                        left instanceof List ? "" : PhpValues.toText(left),
                        comparisons));
    }
}
