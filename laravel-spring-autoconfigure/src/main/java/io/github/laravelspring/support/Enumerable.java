package io.github.laravelspring.support;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sequence of items, whether held in memory or produced on demand. A parameter of this type accepts both. */
public sealed interface Enumerable<T extends @Nullable Object>
        extends Iterable<T>, SearchesItems<T>, AggregatesItems<T>, GroupsItems<T> permits FluentList, LazyCollection {

    @Override
    Stream<T> stream();

    default LazyCollection<T> lazy() {
        return LazyCollection.make(this::stream);
    }

    /** The items in a new list. */
    default FluentList<T> collect() {
        return FluentList.backedBy(all());
    }

    /** The items in a new, plain list. */
    default List<T> all() {
        return Streams.list(stream());
    }

    /** The index of the first loosely equal item, or -1. */
    default int search(Object value) {
        return search(Criteria.equalTo(value));
    }

    default int search(Predicate<? super T> test) {
        AtomicInteger index = new AtomicInteger(-1);
        boolean found = some(item -> {
            index.incrementAndGet();
            return test.test(item);
        });
        return found ? index.get() : -1;
    }

    default @Nullable T getOrNull(int index) {
        return getOrDefault(index, null);
    }

    default @Nullable T getOrDefault(int index, @Nullable T fallback) {
        return index < 0 ? fallback : lazy().skip(index).first(item -> true, fallback);
    }
}
