package io.github.laravelspring.validation;

import static io.github.laravelspring.validation.ValidationApp.failures;
import static io.github.laravelspring.validation.ValidationApp.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(ValidationApp.class)
class ValidatorTest {

    @Test
    void throwsWithASummaryAndABagName() {
        Validator validator =
                Validator.make(json("{'age':'x'}"), json("{'first_name':'required','age':'integer|min:18'}"));

        ValidationException failure =
                catchThrowableOfType(ValidationException.class, () -> validator.validateWithBag("profile"));

        assertThat(failure).hasMessage("Please fill in the first name. (and 2 more errors)");
        assertThat(failure.errorBag()).isEqualTo("profile");
        assertThat(failure.status()).isEqualTo(422);
        assertThat(failure.errors().get("age"))
                .containsExactly("The age should be a whole number.", "The age needs to be 18 or more.");
        assertThat(ValidationException.withMessages(Map.of("email", List.of("One.", "Two."))))
                .hasMessage("One. (and 1 more error)");
    }

    @Test
    void keepsUnvalidatedKeysOutOfNestedArrays() {
        Map<String, Object> data = json("{'items':[{'product':{'id':1,'name':'extra'}}]}");

        assertThat(Validator.validate(data, json("{'items':'required|array','items.*.product.id':'integer'}")))
                .isEqualTo(json("{'items':[{'product':{'id':1}}]}"));
        assertThat(data).isEqualTo(json("{'items':[{'product':{'id':1,'name':'extra'}}]}"));
    }

    @Test
    void readsEachRowABoundedNumberOfTimes() {
        assertThat(readsFor(10_000)).isLessThanOrEqualTo(10 * readsFor(1_000));
    }

    @Test
    void mergesTheRulesOfKeysThatOverlap() {
        Validator validator =
                Validator.make(json("{'n':['x',null]}"), json("{'n.*':'integer','n.1':'nullable','*.0':'min:2'}"));

        assertThat(validator.failed()).isEqualTo(Map.of("n.0", List.of("integer", "min")));
    }

    @Test
    void runsHooksOnceEvenAfterFailures() {
        AtomicInteger runs = new AtomicInteger();
        Validator validator = Validator.make(Map.of(), Map.of("name", "required"))
                .after(self -> self.errors().add("form", "Run " + runs.incrementAndGet()));

        assertThat(validator.fails()).isTrue();
        assertThat(validator.errors().all()).containsExactly("Please fill in the name.", "Run 1");
    }

    @Test
    void doesNotPassAfterARuleHasThrown() {
        Validator validator = Validator.make(Map.of("a", 1), Map.of("a", Rule.of((attribute, value, context) -> {
            throw new IllegalStateException("down");
        })));

        assertThatIllegalStateException().isThrownBy(validator::passes);
        assertThatIllegalStateException().isThrownBy(validator::validated);
    }

    @Test
    void addsRulesByConditionAndByItem() {
        Map<String, Object> data =
                json("{'games':'150','ways':[{'kind':'mail','to':'nope'},{'kind':'web','to':'nope'}]}");

        Validator validator = Validator.make(
                        data, Map.of("note", Rule.when(input -> input.missing("games"), "required")))
                .sometimes("reason", "required", input -> input.integer("games") > 100)
                .sometimes(
                        "ways.*.to",
                        "email",
                        (input, item) -> item.string("kind").equals("mail"));

        assertThat(validator.failed()).isEqualTo(Map.of("reason", List.of("required"), "ways.0.to", List.of("email")));
    }

    @Test
    void worksOutRulesForEachItem() {
        Map<String, Object> data = json("{'lines':[{'stock':2,'qty':3,'x':1},{'stock':9,'qty':3}]}");
        CompositeRule withinStock =
                Rule.forEach((line, name) -> Map.of("qty", "integer|distinct|max:" + Arr.get(line, "stock")));

        assertThat(Validator.make(data, Map.of("lines.*", withinStock)).failed())
                .isEqualTo(Map.of("lines.0.qty", List.of("distinct", "max"), "lines.1.qty", List.of("distinct")));
    }

    @Test
    void offersSubsetsOfTheValidatedInput() {
        ValidatedInput safe = Validator.make(
                        json("{'a':1,'b':{'c':2,'d':3},'x':0}"), json("{'a':'integer','b':'array'}"))
                .safe();

        assertThat(safe.only("b.c", "x")).isEqualTo(json("{'b':{'c':2}}"));
        assertThat(safe.except("b").keySet()).containsExactly("a");
        assertThat(safe.merge(Map.of("e", 4)).collect().keys()).containsExactly("a", "b", "e");
    }

    @Test
    void runsRulesOfEveryForm() {
        Validator.extend("divisible", (attribute, value, context) -> {
            if (Long.parseLong(value.toString())
                            % Long.parseLong(context.parameters().get(0))
                    != 0) {
                context.fail().with("unit", context.parameters().get(0));
            }
        });
        RuleChain translated = Rule.of((attribute, value, context) ->
                context.fail("validation.max.numeric").translate(Map.of("max", 3), "zh_TW"));

        Validator validator = Validator.make(
                Map.of("seats", 7),
                Map.of("seats", List.of("divisible:2", translated), "host", KnownHost.class),
                Map.of("divisible", ":Attribute come in groups of :unit."));

        assertThat(validator.errors().get("seats")).containsExactly("Seats come in groups of 2.", "seats最大只能是 3。");
        assertThat(validator.failed()).containsEntry("host", List.of("known_host"));
    }

    @Test
    void leavesPlaceholdersInInputAlone() {
        Validator validator = Validator.make(
                Map.of("code", ":max :attribute"), Map.of("code", "max:2"), Map.of("max", "':input' is over :max"));

        assertThat(validator.errors().first()).isEqualTo("':max :attribute' is over 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            requierd; there is no rule 'requierd'. Did you mean 'required'?
            max:ten; 'max' needs a number, not 'ten'.
            between:1; 'between' needs at least 2 parameters.
            string:255; 'string' takes no parameter.
            email:dsn; not 'dsn'
            regex:/a|b/; one that holds | must be an item of a list
            regex:/(/; Unclosed group
            """)
    void namesTheFieldAndRuleOfAMistakeEvenWithoutInput(String rules, String message) {
        assertThatExceptionOfType(InvalidRuleException.class)
                .isThrownBy(() -> Validator.make(Map.of(), Map.of("title", rules)))
                .withMessageContaining("'title'")
                .withMessageContaining(message);
    }

    @Test
    void checksHostsThroughTheDnsBean() {
        assertThat(failures("https://user@known.example:8443/a", "active_url")).isEmpty();
        assertThat(failures("https://known.example@other.example/", "active_url"))
                .containsExactly("active_url");
        assertThat(failures("mia@bücher.example", "email:rfc,dns")).isEmpty();
        assertThat(failures("mia@other.example", "email:dns")).containsExactly("email");
        assertThat(failures("p\u0430ypal@known.example", "email:spoof")).containsExactly("email");
    }

    private static int readsFor(int rows) {
        AtomicInteger reads = new AtomicInteger();
        List<Map<String, Object>> items = FluentList.times(rows, row -> new HashMap<>(Map.of("id", row, "kind", "a")) {
            @Override
            public Object get(Object key) {
                reads.incrementAndGet();
                return super.get(key);
            }
        });
        Validator.validate(
                Map.of("items", items),
                json("{'items':'array','items.*.id':'required_with:items.*.kind|distinct|in_array:items.*.id'}"));
        return reads.get();
    }

    /** Takes a bean, and runs on absent fields. */
    record KnownHost(DnsLookup dns) implements ValidationRule {

        @Override
        public void validate(String attribute, Object value, RuleContext context) {
            if (!dns.hasAddress(String.valueOf(value))) {
                context.fail("Unknown :attribute.");
            }
        }

        @Override
        public boolean isImplicit() {
            return true;
        }
    }
}
