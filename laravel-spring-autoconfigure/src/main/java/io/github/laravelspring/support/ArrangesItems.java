package io.github.laravelspring.support;

import io.github.laravelspring.support.ValueSet.Equality;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Slices, sorts and extends a sequence, in a new collection. Sorting is stable, and orders as PHP does unless a
 * comparator is given.
 *
 * @param <S> the collection's own type
 */
public sealed interface ArrangesItems<T extends @Nullable Object, S> extends FiltersItems<T, S>
        permits FluentList, LazyCollection {

    /** A collection of this kind from any operations on the stream of items. */
    S through(UnaryOperator<Stream<T>> operations);

    @Override
    default S filter(Predicate<? super T> test) {
        return through(items -> items.filter(test));
    }

    default S slice(int offset) {
        return slice(offset, Integer.MAX_VALUE);
    }

    /** A negative offset counts from the end, and a negative length leaves that many off the end. */
    default S slice(int offset, int length) {
        return through(items -> Streams.slice(items, offset, length));
    }

    /** The first items, or the last ones when the count is negative. */
    default S take(int count) {
        return count < 0 ? slice(count) : slice(0, count);
    }

    default S skip(int count) {
        return slice(count);
    }

    default S forPage(int page, int perPage) {
        return slice((int) Math.min(Integer.MAX_VALUE, Math.max(0, (page - 1L) * perPage)), perPage);
    }

    default S takeWhile(Predicate<? super T> test) {
        return through(items -> items.takeWhile(test));
    }

    default S takeWhile(Object value) {
        return takeWhile(item -> PhpValues.strictEquals(item, value));
    }

    default S takeUntil(Predicate<? super T> test) {
        return takeWhile(test.negate());
    }

    default S takeUntil(Object value) {
        return takeUntil(item -> PhpValues.strictEquals(item, value));
    }

    default S skipWhile(Predicate<? super T> test) {
        return through(items -> items.dropWhile(test));
    }

    default S skipWhile(Object value) {
        return skipWhile(item -> PhpValues.strictEquals(item, value));
    }

    default S skipUntil(Predicate<? super T> test) {
        return skipWhile(test.negate());
    }

    default S skipUntil(Object value) {
        return skipUntil(item -> PhpValues.strictEquals(item, value));
    }

    default S nth(int step) {
        return nth(step, 0);
    }

    default S nth(int step, int offset) {
        Streams.requirePositive(step, "step");
        return through(items -> {
            AtomicLong position = new AtomicLong();
            return Streams.slice(items, offset, Integer.MAX_VALUE)
                    .filter(item -> position.getAndIncrement() % step == 0);
        });
    }

    default S unique() {
        return unique(item -> item);
    }

    default S unique(String path) {
        return unique(Criteria.at(path));
    }

    default S unique(Function<? super T, ?> key) {
        return distinct(key, Equality.LOOSE);
    }

    default S uniqueStrict() {
        return distinct(item -> item, Equality.STRICT);
    }

    default S uniqueStrict(String path) {
        return distinct(Criteria.at(path), Equality.STRICT);
    }

    default S sorted() {
        return sortBy(item -> item);
    }

    default S sorted(Comparator<? super T> order) {
        return through(items -> items.sorted(order));
    }

    default S sortDesc() {
        return sortByDesc(item -> item);
    }

    default S sortBy(String path) {
        return sortBy(Criteria.at(path));
    }

    default S sortBy(Function<? super T, ?> key) {
        return sorted(Criteria.ascending(key));
    }

    /** By several criteria, each a path or a list of a path and {@code "asc"} or {@code "desc"}. */
    default S sortBy(List<?> criteria) {
        return sorted(Criteria.ordering(criteria));
    }

    default S sortByDesc(String path) {
        return sortByDesc(Criteria.at(path));
    }

    default S sortByDesc(Function<? super T, ?> key) {
        return sorted(Criteria.descending(key));
    }

    default S reverse() {
        return through(items -> Streams.rearrange(items, Collections::reverse));
    }

    default S shuffle() {
        return through(items -> Streams.rearrange(items, Collections::shuffle));
    }

    default S concat(Iterable<? extends T> others) {
        return through(items -> Stream.concat(items, Streams.of(others)));
    }

    default S merge(Iterable<? extends T> others) {
        return concat(others);
    }

    /** Fills up to the size at the end, or at the start when the size is negative. */
    default S pad(int size, T value) {
        return through(items -> Streams.rearrange(items, list -> {
            int missing = Math.max(0, Math.abs(size) - list.size());
            list.addAll(size < 0 ? 0 : list.size(), Collections.nCopies(missing, value));
        }));
    }

    private S distinct(Function<? super T, ?> key, Equality equality) {
        return through(items -> {
            ValueSet seen = ValueSet.empty(equality);
            return items.filter(item -> seen.add(key.apply(item)));
        });
    }
}
