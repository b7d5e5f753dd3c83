package io.github.laravelspring.validation.internal;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The test that a rule makes, with the values for its message's placeholders. Stateless, and shared by threads. */
@FunctionalInterface
interface Check {

    boolean passes(Field field);

    default void describe(Field field, Map<String, String> placeholders) {}

    static Check of(Check check) {
        return check;
    }

    static Check value(Predicate<@Nullable Object> test) {
        return field -> test.test(field.value());
    }

    static Check string(Predicate<String> test) {
        return field -> field.value() instanceof String text && test.test(text);
    }

    /** Passes only values that the conversion can give as text. */
    static Check text(Function<@Nullable Object, @Nullable String> conversion, Predicate<String> test) {
        return field -> {
            String text = conversion.apply(field.value());
            return text != null && test.test(text);
        };
    }

    default Check with(String placeholder, String text) {
        return with(placeholder, field -> text);
    }

    default Check with(String placeholder, Function<Field, String> text) {
        return described(this, (field, placeholders) -> {
            describe(field, placeholders);
            placeholders.put(placeholder, text.apply(field));
        });
    }

    default Check negate() {
        return described(field -> !passes(field), this::describe);
    }

    /** Makes this a condition, under which the requirement must be met. */
    default Check implies(Check requirement) {
        return described(field -> !passes(field) || requirement.passes(field), this::describe);
    }

    private static Check described(Check test, BiConsumer<Field, Map<String, String>> description) {
        return new Check() {
            @Override
            public boolean passes(Field field) {
                return test.passes(field);
            }

            @Override
            public void describe(Field field, Map<String, String> placeholders) {
                description.accept(field, placeholders);
            }
        };
    }
}
