package io.github.laravelspring.validation;

import static io.github.laravelspring.validation.ValidationApp.failures;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.Translator;
import io.github.laravelspring.validation.internal.RuleCompiler;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ValidationApp.class)
class TypedRulesTest {

    enum Cabin {
        ECONOMY,
        FIRST
    }

    enum Priority {
        LOW(1),
        HIGH(9);

        @JsonValue
        final int code;

        Priority(int code) {
            this.code = code;
        }
    }

    @Test
    void everyRuleHasAMethodAndAMessageInBothLanguages() {
        Set<String> methods = Stream.of(RuleChain.class.getMethods(), Rule.class.getMethods())
                .flatMap(Arrays::stream)
                .map(Method::getName)
                .collect(Collectors.toSet());
        Set<String> names = App.make(RuleCompiler.class).ruleNames();

        assertThat(names)
                .filteredOn(name -> !name.startsWith("password.") && !name.equals("boolean"))
                .map(Str::camel)
                .isSubsetOf(methods);
        assertThat(names)
                .filteredOn(name -> !name.matches("bail|nullable|sometimes|exclude.*"))
                .allMatch(name -> Stream.of("en", "zh_TW")
                        .allMatch(locale -> App.make(Translator.class).hasForLocale("validation." + name, locale)));
    }

    @Test
    void chainsTakeValuesThatAStringCouldNotHold() {
        RuleChain choice = Rule.required().in("a|b", "c,\"d\"", List.of(Cabin.FIRST, 2));

        assertThat(Stream.of("a|b", "c,\"d\"", "FIRST", 2))
                .allMatch(value -> failures(value, choice).isEmpty());
        assertThat(failures("a", choice)).containsExactly("in");
        assertThat(failures("a,b", Rule.notIn("a,b"))).containsExactly("not_in");
        assertThat(failures("a", Rule.prohibitedIf(true))).containsExactly("prohibited");
        assertThat(failures("2031-01-01", Rule.date().after(LocalDate.of(2031, 1, 1))))
                .containsExactly("after");
        assertThat(failures("ab", Rule.string().regex(Pattern.compile("^a$")).between(3, 4)))
                .containsExactly("regex", "between");
        assertThat(failures("", Rule.requiredIf(() -> true))).containsExactly("required");
        assertThat(Validator.validate(Map.of("role", "admin"), Map.of("role", Rule.excludeIf(true))))
                .isEmpty();
    }

    @Test
    void enumsMatchByNameOrByJsonValue() {
        assertThat(failures("economy", Rule.enumValue(Cabin.class))).isEmpty();
        assertThat(failures("first", Rule.enumValue(Cabin.class).except(List.of(Cabin.FIRST))))
                .containsExactly("enum");
        assertThat(failures("9", Rule.enumValue(Priority.class).only(List.of(Priority.HIGH))))
                .isEmpty();
        assertThat(failures("HIGH", Rule.enumValue(Priority.class))).containsExactly("enum");
    }

    @Test
    void passwordsListWhatTheyLack() {
        Password strong =
                Password.min(8).letters().mixedCase().numbers().symbols().uncompromised();

        assertThat(failures("123", strong))
                .containsExactly("min", "password.letters", "password.mixed", "password.symbols");
        assertThat(failures("Password1!", strong)).containsExactly("password.uncompromised");
        assertThat(failures("Password1!", strong.uncompromised(3))).isEmpty();
        assertThat(failures("secret of api", "current_password:api")).isEmpty();
        assertThat(failures("secret of api", "current_password")).containsExactly("current_password");
    }

    @Test
    void theDefaultPasswordRuleCanBeSet() {
        CompositeRule defaults = Password.defaults();
        assertThat(failures("1234567", defaults)).containsExactly("min");

        Password.defaults(() -> Password.min(4).rules("not_in:1234567"));

        assertThat(failures("1234567", defaults)).containsExactly("not_in");
    }
}
