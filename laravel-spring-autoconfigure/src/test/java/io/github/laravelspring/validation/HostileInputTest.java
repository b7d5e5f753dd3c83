package io.github.laravelspring.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.validation.internal.RuleCompiler;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.mock.web.MockMultipartFile;

/** Whatever users send, a rule passes or fails it; it neither throws nor hangs. */
@ExtendWith(ValidationApp.class)
@Timeout(120)
class HostileInputTest {

    private static final List<String> PARAMETERS =
            List.of("", ":2", ":2,3", ":other", ":other,1", ":/^(a|b)+(a+)+$/u", ":width=1");
    private static final int MEGABYTE = 1 << 20;

    record Typed(
            int count,
            BigDecimal price,
            LocalDate day,
            Boolean flag,
            DayOfWeek weekday,
            UUID id,
            Duration pause,
            List<String> tags,
            Typed next) {}

    private final Random random = new Random(6);

    @Test
    void noRuleThrowsOnAwkwardValues() {
        List<Object> values = Arrays.asList(
                null,
                true,
                0,
                -1.5,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                new BigDecimal("1e999999999"),
                "1e999999999",
                "1e99999999999",
                "-",
                "\0x",
                "\uD800",
                "9".repeat(MEGABYTE),
                "a".repeat(MEGABYTE) + "!@example.com",
                "[".repeat(MEGABYTE),
                "a".repeat(60) + "!",
                "+999999999 years",
                List.of(),
                Arrays.asList(null, List.of()),
                nested(20_000),
                Collections.singletonMap(null, 1),
                new Object(),
                LocalDate.MAX,
                new MockMultipartFile("f", "a.png", null, new byte[] {(byte) 0x89, 'P', 'N', 'G'}));

        for (String rule : usableRules()) {
            for (Object value : values) {
                assertSettles(rule, value, random.nextBoolean() ? value : values.get(random.nextInt(values.size())));
            }
        }
    }

    @Test
    void noRuleThrowsOnJumbledText() {
        for (String rule : usableRules()) {
            for (int round = 0; round < 25; round++) {
                assertSettles(rule, jumble(), jumble());
            }
        }
    }

    @Test
    void noRecordThrowsOnValuesOfTheWrongType() {
        List<Object> values =
                List.of("1e999999999", "9".repeat(MEGABYTE), 1e300, List.of(List.of()), nested(20_000), new Object());
        for (String name : List.of("count", "day", "flag", "weekday", "id", "pause", "tags")) {
            values.forEach(value -> assertThat(
                            Validator.make(Map.of(name, value), Typed.class).fails())
                    .as(name)
                    .isTrue());
        }
        assertThat(Validator.make(nested(20_000), Typed.class).fails()).isTrue();
    }

    @Test
    void whatIsTooCostlyToJudgeFails() {
        assertThat(ValidationApp.failures("1e999999999", "numeric|min:1")).containsExactly("numeric", "min");
        assertThat(ValidationApp.failures("ab".repeat(MEGABYTE), List.of("not_regex:/^(a|b)+$/")))
                .containsExactly("not_regex");
        assertThat(ValidationApp.failures("a".repeat(MEGABYTE) + "@example.com", "email"))
                .containsExactly("email");
    }

    private static void assertSettles(String rule, Object value, Object other) {
        Map<String, Object> data = new HashMap<>();
        data.put("items", Arrays.asList(value, other));
        data.put("other", other);
        Validator validator = Validator.make(data, Map.of("items.*", List.of(rule)));

        assertThatNoException()
                .as(rule)
                .isThrownBy(() -> assertThat(validator.passes() ? validator.validated() : validator.errors())
                        .isNotNull());
    }

    /** Every rule that needs no database, with each of the sample parameters that it accepts. */
    private static List<String> usableRules() {
        List<String> rules = new ArrayList<>();
        for (String name : new TreeSet<>(App.make(RuleCompiler.class).ruleNames())) {
            List<String> forms = PARAMETERS.stream()
                    .map(parameters -> name + parameters)
                    .filter(HostileInputTest::compiles)
                    .limit(2)
                    .toList();
            assertThat(forms).as(name).isNotEmpty();
            rules.addAll(name.equals("exists") || name.equals("unique") ? List.of() : forms);
        }
        return rules;
    }

    private static boolean compiles(String rule) {
        try {
            return Validator.make(Map.of(), Map.of("field", List.of(rule))) != null;
        } catch (InvalidRuleException unsuitable) {
            return false;
        }
    }

    private String jumble() {
        String[] pieces = "@ . : :: / // - + e 0 9 \" ( ) [ ] \\ % a http 台 🛫 \n T Z 2021".split(" ");
        return FluentList.times(1 + random.nextInt(7), index -> pieces[random.nextInt(pieces.length)])
                .join("");
    }

    private static Map<String, Object> nested(int depth) {
        Map<String, Object> value = Map.of();
        for (int level = 0; level < depth; level++) {
            value = Map.of("next", value);
        }
        return value;
    }
}
