package io.github.laravelspring.support;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.support.internal.PhpArrays;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.function.ThrowingSupplier;

/**
 * Items that are produced one at a time, afresh for each enumeration. The source stream is closed when a method has
 * its answer, and when a {@code for} loop reaches the end; a loop that is left early does not close it.
 *
 * <pre>{@code
 * LazyCollection.make(() -> Files.lines(export)).skip(1).chunk(500).each(importer::store);
 * }</pre>
 */
public final class LazyCollection<T extends @Nullable Object>
        implements Enumerable<T>, ArrangesItems<T, LazyCollection<T>>, Macroable {

    private static final Macros<LazyCollection<?>> MACROS = new Macros<>("LazyCollection");

    private final Supplier<Stream<T>> source;

    private LazyCollection(Supplier<Stream<T>> source) {
        this.source = source;
    }

    /** The source is asked for a new stream at each enumeration. Its checked exceptions are wrapped. */
    public static <T extends @Nullable Object> LazyCollection<T> make(ThrowingSupplier<Stream<T>> source) {
        return new LazyCollection<>(source);
    }

    public static <T extends @Nullable Object> LazyCollection<T> of(Iterable<? extends T> items) {
        return make(() -> Streams.of(items));
    }

    /** Both ends are included, and the range may run downward. */
    public static LazyCollection<Integer> range(int from, int to) {
        return make(() -> from <= to
                ? IntStream.rangeClosed(from, to).boxed()
                : IntStream.rangeClosed(to, from).mapToObj(number -> from - number + to));
    }

    /** The function receives 1, 2, 3 and so on. */
    public static <T extends @Nullable Object> LazyCollection<T> times(int count, IntFunction<T> item) {
        return make(() -> IntStream.rangeClosed(1, count).mapToObj(item));
    }

    /** Adds a macro for the whole JVM. */
    public static void macro(String name, Macro<LazyCollection<?>> macro) {
        MACROS.register(name, macro);
    }

    @Override
    public Stream<T> stream() {
        return source.get();
    }

    @Override
    public Iterator<T> iterator() {
        Stream<T> stream = stream();
        Iterator<T> items = stream.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                boolean more = false;
                try {
                    more = items.hasNext();
                    return more;
                } finally {
                    if (!more) {
                        stream.close();
                    }
                }
            }

            @Override
            public T next() {
                return items.next();
            }
        };
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        Streams.each(stream(), action);
    }

    public LazyCollection<T> each(Consumer<? super T> action) {
        forEach(action);
        return this;
    }

    @Override
    @JsonValue
    public List<T> all() {
        return Enumerable.super.all();
    }

    @Override
    public boolean isEmpty() {
        return !some(item -> true);
    }

    @Override
    public LazyCollection<T> through(UnaryOperator<Stream<T>> operations) {
        return derive(operations);
    }

    public <R extends @Nullable Object> LazyCollection<R> map(Function<? super T, ? extends R> mapper) {
        return derive(items -> items.map(mapper));
    }

    public <R extends @Nullable Object> LazyCollection<R> mapWithIndex(
            BiFunction<? super T, Integer, ? extends R> mapper) {
        return derive(items -> {
            AtomicInteger index = new AtomicInteger();
            return items.map(item -> mapper.apply(item, index.getAndIncrement()));
        });
    }

    public <R extends @Nullable Object> LazyCollection<R> flatMap(
            Function<? super T, ? extends Iterable<? extends R>> mapper) {
        return derive(items -> items.flatMap(item -> Streams.<R>of(mapper.apply(item))));
    }

    public LazyCollection<@Nullable Object> pluck(String path) {
        return map(Criteria.at(path));
    }

    public <R extends @Nullable Object> LazyCollection<R> pluck(Function<? super T, ? extends R> value) {
        return map(value);
    }

    /** Each item as a map of these members, leaving out those that it lacks. */
    public LazyCollection<Map<String, @Nullable Object>> select(String... names) {
        return map(item -> of(Arrays.asList(names))
                .filter(name -> Arr.has(item, name))
                .mapWithKeys(name -> name, name -> Arr.get(item, name)));
    }

    public LazyCollection<@Nullable Object> flatten() {
        return flatten(Integer.MAX_VALUE);
    }

    public LazyCollection<@Nullable Object> flatten(int depth) {
        return flatMap(item -> Arr.flatten(Collections.singletonList(item), depth));
    }

    /** The items of the items. An item that is no list or map is dropped. */
    public LazyCollection<@Nullable Object> collapse() {
        return flatMap(PhpArrays::values);
    }

    public <R> LazyCollection<R> whereInstanceOf(Class<R> type) {
        return filter(type::isInstance).map(type::cast);
    }

    /** Throws a {@link ClassCastException} on reaching an item of another type, or null. */
    public <R> LazyCollection<R> ensure(Class<R> type) {
        return mapWithIndex((item, index) -> {
            if (!type.isInstance(item)) {
                throw new ClassCastException("Item %d should be of type %s, but is %s."
                        .formatted(
                                index,
                                type.getName(),
                                item == null ? "null" : item.getClass().getName()));
            }
            return type.cast(item);
        });
    }

    public LazyCollection<FluentList<T>> chunk(int size) {
        return derive(items -> Streams.chunk(items, size));
    }

    /** Starts a new chunk at each item that does not belong to the chunk so far. */
    public LazyCollection<FluentList<T>> chunkWhile(BiPredicate<? super T, FluentList<T>> belongs) {
        return derive(items -> Streams.chunkWhile(items, belongs));
    }

    public LazyCollection<FluentList<T>> sliding(int size) {
        return sliding(size, 1);
    }

    public LazyCollection<FluentList<T>> sliding(int size, int step) {
        return derive(items -> Streams.sliding(items, size, step));
    }

    /** Rows of the items at each position, with null where a sequence has ended. */
    public LazyCollection<FluentList<@Nullable Object>> zip(Iterable<?>... others) {
        return derive(items -> Streams.zip(items, others));
    }

    /** Runs the action on each item as it is pulled. */
    public LazyCollection<T> tapEach(Consumer<? super T> action) {
        // Unlike peek, filter is never optimised away.
        return filter(item -> {
            action.accept(item);
            return true;
        });
    }

    public LazyCollection<T> takeUntilTimeout(Instant deadline) {
        return takeUntilTimeout(deadline, Clock.systemUTC());
    }

    /** Looks at the clock before pulling each item, so none is pulled and then dropped. */
    public LazyCollection<T> takeUntilTimeout(Instant deadline, Clock clock) {
        return derive(items -> {
            Iterator<T> iterator = items.iterator();
            return Stream.generate(clock::instant)
                    .takeWhile(now -> now.isBefore(deadline) && iterator.hasNext())
                    .map(now -> iterator.next());
        });
    }

    /** Keeps the items that have been pulled, so that the source runs once. It stays open until it is exhausted. */
    public LazyCollection<T> remember() {
        Memory<T> memory = new Memory<>(SingletonSupplier.of(this::iterator));
        return make(
                () -> IntStream.iterate(0, memory::reaches, index -> index + 1).mapToObj(memory::get));
    }

    @Override
    public boolean hasMacro(String name) {
        return MACROS.has(name);
    }

    @Override
    public @Nullable Object call(String name, @Nullable Object... arguments) {
        return MACROS.call(this, name, arguments);
    }

    private <R extends @Nullable Object> LazyCollection<R> derive(Function<Stream<T>, Stream<R>> operations) {
        return new LazyCollection<>(() -> {
            Stream<T> items = stream();
            try {
                return operations.apply(items).onClose(items::close);
            } catch (RuntimeException failure) {
                items.close();
                throw failure;
            }
        });
    }

    private static final class Memory<T extends @Nullable Object> {

        private final SingletonSupplier<Iterator<T>> source;
        private final List<T> items = new ArrayList<>();

        Memory(SingletonSupplier<Iterator<T>> source) {
            this.source = source;
        }

        synchronized boolean reaches(int index) {
            if (index == items.size() && source.obtain().hasNext()) {
                items.add(source.obtain().next());
            }
            return index < items.size();
        }

        synchronized T get(int index) {
            return items.get(index);
        }
    }
}
