package io.github.laravelspring.support;

import io.github.laravelspring.support.ValueSet.Equality;
import io.github.laravelspring.support.internal.PhpArrays;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Laravel's collection for sequences, and an ordinary mutable {@link List} that allows null. Methods return a new
 * collection, indexed from zero, except for those from {@link #push} to {@link #transform}. Not thread-safe.
 */
public non-sealed class FluentList<T extends @Nullable Object> extends AbstractList<T>
        implements Enumerable<T>, ArrangesItems<T, FluentList<T>>, Macroable, Serializable {

    private static final long serialVersionUID = 1;
    private static final Macros<FluentList<?>> MACROS = new Macros<>("FluentList");

    private final List<T> items;

    public FluentList() {
        this.items = new ArrayList<>();
    }

    public FluentList(Iterable<? extends T> items) {
        this.items = items instanceof Collection<? extends T> collection
                ? new ArrayList<>(collection)
                : Streams.list(Streams.of(items));
    }

    private FluentList(Backing<T> backing) {
        this.items = backing.list();
    }

    public static <T extends @Nullable Object> FluentList<T> make(Iterable<? extends T> items) {
        return new FluentList<>(items);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T extends @Nullable Object> FluentList<T> of(T... items) {
        return make(Arrays.asList(items));
    }

    /** Both ends are included, and the range may run downward. */
    public static FluentList<Integer> range(int from, int to) {
        return LazyCollection.range(from, to).collect();
    }

    /** The function receives 1, 2, 3 and so on. */
    public static <T extends @Nullable Object> FluentList<T> times(int count, IntFunction<T> item) {
        return LazyCollection.times(count, item).collect();
    }

    public static FluentList<@Nullable Object> wrap(@Nullable Object value) {
        return backedBy(Arr.wrap(value));
    }

    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof Enumerable<?> items ? items.all() : value;
    }

    /** Adds a macro for the whole JVM. */
    public static void macro(String name, Macro<FluentList<?>> macro) {
        MACROS.register(name, macro);
    }

    static <T extends @Nullable Object> FluentList<T> backedBy(List<T> items) {
        return new FluentList<>(new Backing<>(items));
    }

    // List

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public T set(int index, T item) {
        return items.set(index, item);
    }

    @Override
    public void add(int index, T item) {
        items.add(index, item);
    }

    @Override
    public T remove(int index) {
        return items.remove(index);
    }

    @Override
    public boolean removeIf(Predicate<? super T> test) {
        return items.removeIf(test);
    }

    @Override
    public List<T> subList(int from, int to) {
        return items.subList(from, to);
    }

    @Override
    public void clear() {
        items.clear();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public Iterator<T> iterator() {
        return items.iterator();
    }

    @Override
    public ListIterator<T> listIterator(int index) {
        return items.listIterator(index);
    }

    @Override
    public Stream<T> stream() {
        return items.stream();
    }

    // Positions

    @Override
    public int count() {
        return size();
    }

    @Override
    public @Nullable T first() {
        return getOrNull(0);
    }

    @Override
    public @Nullable T last() {
        return getOrNull(size() - 1);
    }

    @Override
    public @Nullable T getOrDefault(int index, @Nullable T fallback) {
        return has(index) ? get(index) : fallback;
    }

    public boolean has(int... indexes) {
        return Arrays.stream(indexes).allMatch(index -> index >= 0 && index < size());
    }

    public boolean hasAny(int... indexes) {
        return Arrays.stream(indexes).anyMatch(this::has);
    }

    public FluentList<Integer> keys() {
        return mapWithIndex((item, index) -> index);
    }

    public FluentList<T> values() {
        return collect();
    }

    public FluentList<T> only(int... indexes) {
        return keyed().only(Arrays.stream(indexes).boxed().toList()).values().collect();
    }

    public FluentList<T> except(int... indexes) {
        return keyed().except(Arrays.stream(indexes).boxed().toList()).values().collect();
    }

    public FluentMap<T, Integer> flip() {
        return keyed().flip();
    }

    // New collections

    @Override
    public FluentList<T> through(UnaryOperator<Stream<T>> operations) {
        return backedBy(Streams.list(operations.apply(stream())));
    }

    public <R extends @Nullable Object> FluentList<R> map(Function<? super T, ? extends R> mapper) {
        return backedBy(Streams.list(stream().map(mapper)));
    }

    public <R extends @Nullable Object> FluentList<R> mapWithIndex(BiFunction<? super T, Integer, ? extends R> mapper) {
        return lazy().<R>mapWithIndex(mapper).collect();
    }

    /** For items that are pairs: the function receives their two values, cast to the types that it declares. */
    @SuppressWarnings("unchecked")
    public <A, B, R extends @Nullable Object> FluentList<R> mapSpread(BiFunction<A, B, R> mapper) {
        return map(PhpArrays::values).map(pair -> mapper.apply((A) pair.get(0), (B) pair.get(1)));
    }

    public <R extends @Nullable Object> FluentList<R> flatMap(
            Function<? super T, ? extends Iterable<? extends R>> mapper) {
        return lazy().<R>flatMap(mapper).collect();
    }

    public FluentList<@Nullable Object> pluck(String path) {
        return map(Criteria.at(path));
    }

    public <R extends @Nullable Object> FluentList<R> pluck(Function<? super T, ? extends R> value) {
        return map(value);
    }

    public FluentList<Map<String, @Nullable Object>> select(String... names) {
        return lazy().select(names).collect();
    }

    public FluentList<@Nullable Object> flatten() {
        return backedBy(Arr.flatten(this));
    }

    public FluentList<@Nullable Object> flatten(int depth) {
        return backedBy(Arr.flatten(this, depth));
    }

    public FluentList<@Nullable Object> collapse() {
        return lazy().collapse().collect();
    }

    public <R> FluentList<R> whereInstanceOf(Class<R> type) {
        return lazy().whereInstanceOf(type).collect();
    }

    /** Throws a {@link ClassCastException} on reaching an item of another type, or null. */
    public <R> FluentList<R> ensure(Class<R> type) {
        return lazy().ensure(type).collect();
    }

    /** Every item that equals an earlier one. */
    public FluentList<T> duplicates() {
        return repeated(Equality.LOOSE);
    }

    public FluentList<@Nullable Object> duplicates(String path) {
        return pluck(path).duplicates();
    }

    public FluentList<T> duplicatesStrict() {
        return repeated(Equality.STRICT);
    }

    public FluentList<FluentList<T>> chunk(int size) {
        return lazy().chunk(size).collect();
    }

    /** Starts a new chunk at each item that does not belong to the chunk so far. */
    public FluentList<FluentList<T>> chunkWhile(BiPredicate<? super T, FluentList<T>> belongs) {
        return lazy().chunkWhile(belongs).collect();
    }

    public FluentList<FluentList<T>> sliding() {
        return sliding(2);
    }

    public FluentList<FluentList<T>> sliding(int size) {
        return sliding(size, 1);
    }

    public FluentList<FluentList<T>> sliding(int size, int step) {
        return lazy().sliding(size, step).collect();
    }

    /** Groups whose sizes differ by one at most. */
    public FluentList<FluentList<T>> split(int groups) {
        Streams.requirePositive(groups, "number of groups");
        int smaller = size() / groups;
        int larger = size() % groups;
        return times(
                Math.min(groups, size()),
                group -> slice(
                        (group - 1) * smaller + Math.min(group - 1, larger), group <= larger ? smaller + 1 : smaller));
    }

    /** Groups that are all full, but for the last. */
    public FluentList<FluentList<T>> splitIn(int groups) {
        Streams.requirePositive(groups, "number of groups");
        return chunk(Math.max(0, size() - 1) / groups + 1);
    }

    public FluentList<FluentList<@Nullable Object>> zip(Iterable<?>... others) {
        return lazy().zip(others).collect();
    }

    public FluentList<FluentList<@Nullable Object>> crossJoin(Iterable<?>... others) {
        FluentList<FluentList<@Nullable Object>> rows = map(item -> new FluentList<@Nullable Object>().push(item));
        for (Iterable<?> other : others) {
            rows = rows.flatMap(row -> make(other).map(item -> row.collect().push(item)));
        }
        return rows;
    }

    /** A map with these items as its keys. */
    public <V extends @Nullable Object> FluentMap<T, V> combine(List<V> values) {
        if (values.size() != size()) {
            throw new IllegalArgumentException("Cannot combine " + size() + " keys with " + values.size() + " values.");
        }
        return keys().mapWithKeys(this::get, values::get);
    }

    // Changes in place

    public FluentList<T> push(T item) {
        add(item);
        return this;
    }

    public FluentList<T> prepend(T item) {
        add(0, item);
        return this;
    }

    /** Replaces the item at the index, or appends one when the index is the size. */
    public FluentList<T> put(int index, T item) {
        if (index == size()) {
            return push(item);
        }
        set(index, item);
        return this;
    }

    public @Nullable T pull(int index) {
        return has(index) ? remove(index) : null;
    }

    public @Nullable T pop() {
        return pull(size() - 1);
    }

    /** Removes the last items, and returns them last first. */
    public FluentList<T> pop(int count) {
        return splice(Math.max(0, size() - count)).reverse();
    }

    public @Nullable T shift() {
        return pull(0);
    }

    public FluentList<T> shift(int count) {
        return splice(0, Math.max(0, count));
    }

    public FluentList<T> forget(int index) {
        pull(index);
        return this;
    }

    public FluentList<T> splice(int offset) {
        return splice(offset, Integer.MAX_VALUE);
    }

    public FluentList<T> splice(int offset, int length) {
        return splice(offset, length, List.of());
    }

    /** Puts the replacement where {@link #slice(int, int)} would cut, and returns what was there. */
    public FluentList<T> splice(int offset, int length, Collection<? extends T> replacement) {
        List<T> inserted = new ArrayList<>(replacement);
        List<T> range = Streams.range(items, offset, length);
        FluentList<T> removed = make(range);
        range.clear();
        range.addAll(inserted);
        return removed;
    }

    public FluentList<T> transform(UnaryOperator<T> mapper) {
        replaceAll(mapper);
        return this;
    }

    // Side effects

    public FluentList<T> each(Consumer<? super T> action) {
        forEach(action);
        return this;
    }

    /** Like {@link #mapSpread}, for an action. */
    public <A, B> FluentList<T> eachSpread(BiConsumer<A, B> action) {
        mapSpread((A first, B second) -> {
            action.accept(first, second);
            return first;
        });
        return this;
    }

    /** Prints the items to standard output. */
    public FluentList<T> dump() {
        System.out.println(this);
        return this;
    }

    @Override
    public boolean hasMacro(String name) {
        return MACROS.has(name);
    }

    @Override
    public @Nullable Object call(String name, @Nullable Object... arguments) {
        return MACROS.call(this, name, arguments);
    }

    private FluentMap<Integer, T> keyed() {
        return keys().combine(this);
    }

    private FluentList<T> repeated(Equality equality) {
        ValueSet seen = ValueSet.empty(equality);
        return filter(item -> !seen.add(item));
    }

    /** A list to be used as it is, not copied. */
    private record Backing<T extends @Nullable Object>(List<T> list) {}
}
