package io.github.laravelspring.support;

import io.github.laravelspring.support.ValueSet.Equality;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps some of the items, in a new collection.
 *
 * @param <S> the collection's own type
 */
public sealed interface FiltersItems<T extends @Nullable Object, S> extends Conditionable<S>
        permits ArrangesItems, FluentMap {

    S filter(Predicate<? super T> test);

    boolean isEmpty();

    default boolean isNotEmpty() {
        return !isEmpty();
    }

    /** Drops null, false, zero, {@code ""}, {@code "0"} and empty lists and maps. */
    default S filter() {
        return filter(PhpValues::isTruthy);
    }

    default S reject(Predicate<? super T> test) {
        return filter(test.negate());
    }

    default S reject(Object value) {
        return reject(Criteria.equalTo(value));
    }

    default S where(String path) {
        return filter(Criteria.truthy(path));
    }

    default S where(String path, @Nullable Object value) {
        return where(path, "=", value);
    }

    default S where(String path, String operator, @Nullable Object value) {
        return filter(Criteria.where(path, operator, value));
    }

    default S whereStrict(String path, @Nullable Object value) {
        return where(path, "===", value);
    }

    default S whereBetween(String path, List<?> bounds) {
        return filter(Criteria.between(path, bounds));
    }

    default S whereNotBetween(String path, List<?> bounds) {
        return reject(Criteria.between(path, bounds));
    }

    default S whereIn(String path, Iterable<?> values) {
        return filter(Criteria.in(path, ValueSet.of(Equality.LOOSE, values)));
    }

    default S whereInStrict(String path, Iterable<?> values) {
        return filter(Criteria.in(path, ValueSet.of(Equality.STRICT, values)));
    }

    default S whereNotIn(String path, Iterable<?> values) {
        return reject(Criteria.in(path, ValueSet.of(Equality.LOOSE, values)));
    }

    default S whereNotInStrict(String path, Iterable<?> values) {
        return reject(Criteria.in(path, ValueSet.of(Equality.STRICT, values)));
    }

    default S whereNull() {
        return filter(Objects::isNull);
    }

    default S whereNull(String path) {
        return whereStrict(path, null);
    }

    default S whereNotNull() {
        return filter(Objects::nonNull);
    }

    default S whereNotNull(String path) {
        return where(path, "!==", null);
    }

    default S diff(Iterable<?> values) {
        ValueSet unwanted = ValueSet.of(Equality.NUMERIC, values);
        return filter(item -> !unwanted.contains(item));
    }

    default S intersect(Iterable<?> values) {
        return filter(ValueSet.of(Equality.NUMERIC, values)::contains);
    }

    default S whenEmpty(UnaryOperator<S> action) {
        return when(isEmpty(), action);
    }

    default S whenNotEmpty(UnaryOperator<S> action) {
        return unless(isEmpty(), action);
    }

    default S unlessEmpty(UnaryOperator<S> action) {
        return whenNotEmpty(action);
    }

    default S unlessNotEmpty(UnaryOperator<S> action) {
        return whenEmpty(action);
    }
}
