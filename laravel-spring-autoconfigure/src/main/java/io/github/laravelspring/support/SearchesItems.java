package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds items. Here and in the other collection methods, a path is read by {@link Arr#dataGet} and a value at a path
 * is compared as PHP's {@code ==} compares.
 */
public sealed interface SearchesItems<T extends @Nullable Object> permits Enumerable, FluentMap {

    /** The items, or a map's values. The stream of a lazy collection should be closed. */
    Stream<T> stream();

    default @Nullable T first() {
        return first(item -> true);
    }

    default @Nullable T first(Predicate<? super T> test) {
        return first(test, null);
    }

    default @Nullable T first(Predicate<? super T> test, @Nullable T fallback) {
        List<T> found = find(test, 1);
        return found.isEmpty() ? fallback : found.get(0);
    }

    default @Nullable T firstWhere(String path) {
        return first(Criteria.truthy(path));
    }

    default @Nullable T firstWhere(String path, @Nullable Object value) {
        return firstWhere(path, "=", value);
    }

    default @Nullable T firstWhere(String path, String operator, @Nullable Object value) {
        return first(Criteria.where(path, operator, value));
    }

    default T firstOrFail() {
        return firstOrFail(item -> true);
    }

    /** The first item that passes; else {@link ItemNotFoundException}. */
    default T firstOrFail(Predicate<? super T> test) {
        return single(find(test, 1));
    }

    default T firstOrFail(String path, @Nullable Object value) {
        return firstOrFail(path, "=", value);
    }

    default T firstOrFail(String path, String operator, @Nullable Object value) {
        return firstOrFail(Criteria.where(path, operator, value));
    }

    default @Nullable T last() {
        return last(item -> true);
    }

    default @Nullable T last(Predicate<? super T> test) {
        List<@Nullable T> latest = new ArrayList<>(Collections.singleton(null));
        Streams.each(stream().filter(test), item -> latest.set(0, item));
        return latest.get(0);
    }

    default T sole() {
        return sole(item -> true);
    }

    /** The one item that passes; else {@link ItemNotFoundException} or {@link MultipleItemsFoundException}. */
    default T sole(Predicate<? super T> test) {
        return single(find(test, 2));
    }

    default T sole(String path, @Nullable Object value) {
        return sole(path, "=", value);
    }

    default T sole(String path, String operator, @Nullable Object value) {
        return sole(Criteria.where(path, operator, value));
    }

    /** The value at the path in the first item that has the path. */
    default @Nullable Object value(String path) {
        return Arr.dataGet(first(item -> Arr.has(item, path)), path);
    }

    default T random() {
        return single(random(1));
    }

    /** Distinct items in random order. Not for secrets. */
    default FluentList<T> random(int count) {
        FluentList<T> shuffled = FluentList.backedBy(Streams.list(stream())).shuffle();
        if (count < 0 || count > shuffled.size()) {
            throw new IllegalArgumentException("Cannot pick " + count + " of " + shuffled.size() + " items.");
        }
        return shuffled.take(count);
    }

    /** By {@code equals}, as in every Java collection. */
    default boolean contains(@Nullable Object value) {
        return some(item -> Objects.equals(item, value));
    }

    /** The compiler chooses this overload for a literal {@code null}, which therefore looks for a null item. */
    default boolean contains(@Nullable Predicate<? super T> test) {
        return test == null ? some(Objects::isNull) : some(test);
    }

    default boolean contains(String path, @Nullable Object value) {
        return contains(path, "=", value);
    }

    default boolean contains(String path, String operator, @Nullable Object value) {
        return some(Criteria.where(path, operator, value));
    }

    default boolean containsStrict(@Nullable Object value) {
        return some(item -> PhpValues.strictEquals(item, value));
    }

    default boolean containsStrict(String path, @Nullable Object value) {
        return contains(path, "===", value);
    }

    default boolean doesntContain(@Nullable Object value) {
        return !contains(value);
    }

    default boolean doesntContain(@Nullable Predicate<? super T> test) {
        return !contains(test);
    }

    default boolean doesntContain(String path, @Nullable Object value) {
        return !contains(path, value);
    }

    default boolean doesntContain(String path, String operator, @Nullable Object value) {
        return !contains(path, operator, value);
    }

    default boolean some(Predicate<? super T> test) {
        return !find(test, 1).isEmpty();
    }

    default boolean every(Predicate<? super T> test) {
        return !some(test.negate());
    }

    default boolean every(String path) {
        return every(Criteria.truthy(path));
    }

    default boolean every(String path, @Nullable Object value) {
        return every(path, "=", value);
    }

    default boolean every(String path, String operator, @Nullable Object value) {
        return every(Criteria.where(path, operator, value));
    }

    default boolean containsOneItem() {
        return find(item -> true, 2).size() == 1;
    }

    private List<T> find(Predicate<? super T> test, int limit) {
        return Streams.list(stream().filter(test).limit(limit));
    }

    private T single(List<T> found) {
        if (found.size() != 1) {
            throw found.isEmpty() ? new ItemNotFoundException() : new MultipleItemsFoundException();
        }
        return found.get(0);
    }
}
