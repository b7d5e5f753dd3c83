package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.MessageBag;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One set of data with its rules, and the facade that makes it. An instance is not thread-safe.
 *
 * <p>Rules map each field to a string such as {@code "required|max:120"}, a {@link ValidationRule} or its class, what
 * a {@link Rule} method returns, or a list of those. A wrong rule is an {@link InvalidRuleException}.
 */
public interface Validator {

    static Validator make(Map<String, ?> data, Map<String, ?> rules) {
        return Facade.root(ValidationFactory.class).make(data, rules);
    }

    static Validator make(Map<String, ?> data, Map<String, ?> rules, Map<String, ?> messages) {
        return make(data, rules).setCustomMessages(messages);
    }

    static Validator make(
            Map<String, ?> data, Map<String, ?> rules, Map<String, ?> messages, Map<String, String> attributes) {
        return make(data, rules, messages).setAttributeNames(attributes);
    }

    static Validator make(Map<String, ?> data, Class<? extends Record> type) {
        return Facade.root(ValidationFactory.class).make(data, type);
    }

    static Map<String, @Nullable Object> validate(Map<String, ?> data, Map<String, ?> rules) {
        return make(data, rules).validate();
    }

    static Map<String, @Nullable Object> validate(Map<String, ?> data, Map<String, ?> rules, Map<String, ?> messages) {
        return make(data, rules, messages).validate();
    }

    static <R extends Record> R validate(Map<String, ?> data, Class<R> type) {
        return make(data, type).validate(type);
    }

    static void extend(String name, ValidationRule rule) {
        Facade.root(ValidationFactory.class).extend(name, rule);
    }

    /** Runs the rules, unless they have run since the validator last changed. */
    boolean passes();

    default boolean fails() {
        return !passes();
    }

    MessageBag errors();

    /** The names of the rules that each field failed. */
    Map<String, List<String>> failed();

    /**
     * The fields that have rules, and no others.
     *
     * @throws ValidationException when the data fails
     */
    Map<String, @Nullable Object> validated();

    /** The same as {@link #validated()}. */
    default Map<String, @Nullable Object> validate() {
        return validated();
    }

    /**
     * The validated fields as a record. The record's own rules apply as well, and a value that does not suit its
     * component's type is a failure like any other.
     *
     * @throws ValidationException when the data fails
     */
    <R extends Record> R validate(Class<R> type);

    default Map<String, @Nullable Object> validateWithBag(String errorBag) {
        if (fails()) {
            throw new ValidationException(errors()).errorBag(errorBag);
        }
        return validated();
    }

    default ValidatedInput safe() {
        return new ValidatedInput(validated());
    }

    Map<String, @Nullable Object> getData();

    /** Runs the hook after the rules, even when they fail. It may add to {@link #errors()}. */
    Validator after(Consumer<Validator> hook);

    /**
     * Adds rules where the condition holds. It receives all of the input, and the item that contains the field; for a
     * field that ends in {@code *}, the item itself, with a scalar under the key {@code value}.
     */
    Validator sometimes(String field, Object rules, BiPredicate<Fluent, Fluent> condition);

    default Validator sometimes(String field, Object rules, Predicate<Fluent> condition) {
        return sometimes(field, rules, (input, item) -> condition.test(input));
    }

    default Validator sometimes(List<String> fields, Object rules, Predicate<Fluent> condition) {
        fields.forEach(field -> sometimes(field, rules, condition));
        return this;
    }

    /** Stops after the first field that fails. */
    Validator stopOnFirstFailure();

    /** Adds messages, by {@code field.rule}, {@code rule} or {@code field}. */
    Validator setCustomMessages(Map<String, ?> messages);

    /** Adds the names by which messages call fields. */
    Validator setAttributeNames(Map<String, String> attributes);
}
