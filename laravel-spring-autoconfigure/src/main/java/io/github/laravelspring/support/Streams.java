package io.github.laravelspring.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The stream operations that the JDK lacks. Each is as lazy as it can be, and allows null items. */
final class Streams {

    private Streams() {}

    /** Runs a terminal operation, then frees whatever the stream holds. */
    static <T extends @Nullable Object, R extends @Nullable Object> R consume(
            Stream<T> stream, Function<Stream<T>, R> operation) {
        try (stream) {
            return operation.apply(stream);
        }
    }

    static <T extends @Nullable Object> void each(Stream<T> stream, Consumer<? super T> action) {
        try (stream) {
            stream.forEachOrdered(action);
        }
    }

    static <T extends @Nullable Object> List<T> list(Stream<T> stream) {
        return consume(stream, items -> items.collect(Collectors.toCollection(ArrayList::new)));
    }

    static <T extends @Nullable Object> Stream<T> of(Iterable<? extends T> items) {
        return items instanceof Enumerable<? extends T> enumerable
                ? enumerable.stream().map(item -> item)
                : StreamSupport.stream(items.spliterator(), false).map(item -> item);
    }

    static <T extends @Nullable Object> Stream<T> of(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }

    /** For operations that need every item. */
    static <T extends @Nullable Object> Stream<T> rearrange(Stream<T> stream, Consumer<List<T>> change) {
        List<T> items = list(stream);
        change.accept(items);
        return items.stream();
    }

    static <T extends @Nullable Object> Stream<T> slice(Stream<T> stream, int offset, int length) {
        if (offset >= 0 && length >= 0) {
            return length == Integer.MAX_VALUE
                    ? stream.skip(offset)
                    : stream.skip(offset).limit(length);
        }
        return range(list(stream), offset, length).stream();
    }

    /** The view that PHP's {@code array_slice} selects. */
    static <T extends @Nullable Object> List<T> range(List<T> items, int offset, int length) {
        int from = offset < 0 ? Math.max(0, items.size() + offset) : Math.min(offset, items.size());
        int to = length < 0 ? items.size() + length : from + Math.min(length, items.size() - from);
        return items.subList(from, Math.max(from, to));
    }

    static <T extends @Nullable Object> Stream<FluentList<T>> chunk(Stream<T> stream, int size) {
        requirePositive(size, "size");
        Iterator<T> items = stream.iterator();
        return batches(stream, () -> fill(new FluentList<>(), items, size));
    }

    static <T extends @Nullable Object> Stream<FluentList<T>> chunkWhile(
            Stream<T> stream, BiPredicate<? super T, FluentList<T>> belongs) {
        Iterator<T> items = stream.iterator();
        List<T> carried = new ArrayList<>(1);
        return batches(stream, () -> {
            FluentList<T> chunk = FluentList.make(carried);
            carried.clear();
            while (carried.isEmpty() && items.hasNext()) {
                T item = items.next();
                (chunk.isEmpty() || belongs.test(item, chunk) ? chunk : carried).add(item);
            }
            return chunk;
        });
    }

    static <T extends @Nullable Object> Stream<FluentList<T>> sliding(Stream<T> stream, int size, int step) {
        requirePositive(size, "size");
        requirePositive(step, "step");
        Iterator<T> items = stream.iterator();
        FluentList<T> window = new FluentList<>();
        return batches(stream, () -> {
            if (!window.isEmpty()) {
                fill(window, items, step).splice(0, step);
            }
            return fill(window, items, size).size() == size ? window.collect() : new FluentList<>();
        });
    }

    static Stream<FluentList<@Nullable Object>> zip(Stream<?> stream, Iterable<?>... others) {
        List<Iterator<?>> columns = new ArrayList<>(List.of(stream.iterator()));
        Arrays.stream(others).forEach(other -> columns.add(other.iterator()));
        return batches(stream, () -> {
            FluentList<@Nullable Object> row = new FluentList<>();
            if (columns.stream().anyMatch(Iterator::hasNext)) {
                columns.forEach(column -> row.add(column.hasNext() ? column.next() : null));
            }
            return row;
        });
    }

    static void requirePositive(int number, String name) {
        if (number < 1) {
            throw new IllegalArgumentException("The " + name + " must be at least 1, not " + number + ".");
        }
    }

    private static <T extends @Nullable Object> FluentList<T> fill(FluentList<T> batch, Iterator<T> items, int size) {
        while (batch.size() < size && items.hasNext()) {
            batch.add(items.next());
        }
        return batch;
    }

    /** Asks for batches until an empty one comes. */
    private static <T extends @Nullable Object> Stream<FluentList<T>> batches(
            Stream<?> source, Supplier<FluentList<T>> next) {
        return Stream.generate(next).takeWhile(FluentList::isNotEmpty).onClose(source::close);
    }
}
