package io.github.laravelspring.support;

import io.github.laravelspring.support.ValueSet.Equality;
import io.github.laravelspring.support.internal.PhpValues;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Laravel's collection for keyed items, and an ordinary mutable {@link Map} that keeps its order and allows null.
 * Callbacks receive the value, then the key. Methods return a new collection, except for {@code pull}, {@code forget},
 * {@code prepend} and {@code transform}. Not thread-safe.
 */
public final class FluentMap<K, V extends @Nullable Object> extends AbstractMap<K, V>
        implements SearchesItems<V>,
                AggregatesItems<V>,
                GroupsItems<V>,
                FiltersItems<V, FluentMap<K, V>>,
                Macroable,
                Serializable {

    private static final long serialVersionUID = 1;
    private static final Macros<FluentMap<?, ?>> MACROS = new Macros<>("FluentMap");

    private final Map<K, V> entries = new LinkedHashMap<>();

    public FluentMap() {}

    public static <K, V extends @Nullable Object> FluentMap<K, V> make(Map<? extends K, ? extends V> entries) {
        FluentMap<K, V> map = new FluentMap<>();
        map.putAll(entries);
        return map;
    }

    /** Adds a macro for the whole JVM. */
    public static void macro(String name, Macro<FluentMap<?, ?>> macro) {
        MACROS.register(name, macro);
    }

    // Map

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entries.entrySet();
    }

    @Override
    public Set<K> keySet() {
        return entries.keySet();
    }

    /** A live view, as {@link Map} requires, so nothing can be added to it. {@code values().collect()} is a copy. */
    @Override
    public FluentList<V> values() {
        return FluentList.backedBy(new MapValues<>(entries));
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return entries.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(key);
    }

    @Override
    public @Nullable V put(K key, V value) {
        return entries.put(key, value);
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        return entries.remove(key);
    }

    @Override
    public Stream<V> stream() {
        return entries.values().stream();
    }

    // Keys

    @Override
    public int count() {
        return size();
    }

    /** The entries in a new, plain map. */
    public Map<K, V> all() {
        return new LinkedHashMap<>(entries);
    }

    public FluentList<K> keys() {
        return FluentList.make(keySet());
    }

    public boolean has(Object... keys) {
        return Arrays.stream(keys).allMatch(this::containsKey);
    }

    public boolean hasAny(Object... keys) {
        return Arrays.stream(keys).anyMatch(this::containsKey);
    }

    /** The key of the first loosely equal value. */
    public @Nullable K search(Object value) {
        return search(Criteria.equalTo(value));
    }

    public @Nullable K search(Predicate<? super V> test) {
        return keys().first(key -> test.test(get(key)));
    }

    public FluentMap<K, V> only(Object... keys) {
        return only(Arrays.asList(keys));
    }

    public FluentMap<K, V> only(Collection<?> keys) {
        ValueSet wanted = ValueSet.of(Equality.NUMERIC, keys);
        return filter((value, key) -> wanted.contains(key));
    }

    public FluentMap<K, V> except(Object... keys) {
        return except(Arrays.asList(keys));
    }

    public FluentMap<K, V> except(Collection<?> keys) {
        ValueSet unwanted = ValueSet.of(Equality.NUMERIC, keys);
        return filter((value, key) -> !unwanted.contains(key));
    }

    public FluentMap<V, K> flip() {
        return pairs().mapWithKeys(Entry::getValue, Entry::getKey);
    }

    public FluentMap<String, @Nullable Object> dot() {
        return make(Arr.dot(this));
    }

    public FluentMap<String, @Nullable Object> undot() {
        return make(Arr.undot(this));
    }

    // Selecting and mapping

    @Override
    public FluentMap<K, V> filter(Predicate<? super V> test) {
        return filter((value, key) -> test.test(value));
    }

    public FluentMap<K, V> filter(BiPredicate<? super V, ? super K> test) {
        return from(pairs().filter(pair -> test.test(pair.getValue(), pair.getKey())));
    }

    public FluentMap<K, V> reject(BiPredicate<? super V, ? super K> test) {
        return filter(test.negate());
    }

    public FluentMap<K, V> unique() {
        return from(pairs().unique(Entry::getValue));
    }

    public FluentMap<K, V> take(int count) {
        return from(pairs().take(count));
    }

    public FluentMap<K, V> skip(int count) {
        return from(pairs().skip(count));
    }

    public FluentMap<K, V> slice(int offset, int length) {
        return from(pairs().slice(offset, length));
    }

    public FluentList<FluentMap<K, V>> chunk(int size) {
        return pairs().chunk(size).map(FluentMap::from);
    }

    public <R extends @Nullable Object> FluentMap<K, R> map(Function<? super V, ? extends R> mapper) {
        return map((value, key) -> mapper.apply(value));
    }

    public <R extends @Nullable Object> FluentMap<K, R> map(BiFunction<? super V, ? super K, ? extends R> mapper) {
        return pairs().mapWithKeys(Entry::getKey, pair -> mapper.apply(pair.getValue(), pair.getKey()));
    }

    public <L, R extends @Nullable Object> FluentMap<L, R> mapWithKeys(
            BiFunction<? super V, ? super K, Map<L, R>> mapper) {
        return pairs().mapWithKeys(pair -> mapper.apply(pair.getValue(), pair.getKey()));
    }

    public FluentList<@Nullable Object> pluck(String path) {
        return values().pluck(path);
    }

    public FluentList<@Nullable Object> flatten() {
        return values().flatten();
    }

    public FluentList<@Nullable Object> flatten(int depth) {
        return values().flatten(depth);
    }

    public FluentList<@Nullable Object> collapse() {
        return values().collapse();
    }

    // Order

    public FluentMap<K, V> sorted() {
        return sortBy(value -> value);
    }

    public FluentMap<K, V> sorted(Comparator<? super V> order) {
        return from(pairs().sorted(Entry.comparingByValue(order)));
    }

    public FluentMap<K, V> sortDesc() {
        return sortByDesc(value -> value);
    }

    public FluentMap<K, V> sortBy(String path) {
        return sortBy(Criteria.at(path));
    }

    public FluentMap<K, V> sortBy(Function<? super V, ?> key) {
        return sorted(Criteria.ascending(key));
    }

    public FluentMap<K, V> sortByDesc(String path) {
        return sortByDesc(Criteria.at(path));
    }

    public FluentMap<K, V> sortByDesc(Function<? super V, ?> key) {
        return sorted(Criteria.descending(key));
    }

    public FluentMap<K, V> sortKeys() {
        return from(pairs().sortBy(Entry::getKey));
    }

    public FluentMap<K, V> sortKeysDesc() {
        return from(pairs().sortByDesc(Entry::getKey));
    }

    public FluentMap<K, V> sortKeysUsing(Comparator<? super K> order) {
        return from(pairs().sorted(Entry.comparingByKey(order)));
    }

    public FluentMap<K, V> reverse() {
        return from(pairs().reverse());
    }

    // Two maps

    /** The other map's values win. */
    public FluentMap<K, V> merge(Map<? extends K, ? extends V> other) {
        FluentMap<K, V> merged = make(this);
        merged.putAll(other);
        return merged;
    }

    public FluentMap<K, V> replace(Map<? extends K, ? extends V> other) {
        return merge(other);
    }

    /** This map's values win. */
    public FluentMap<K, V> union(Map<? extends K, ? extends V> other) {
        return merge(FluentMap.<K, V>make(other).diffKeys(this));
    }

    /** Merges nested maps, and gathers the other values that share a key into a list. */
    public FluentMap<String, @Nullable Object> mergeRecursive(Map<?, ?> other) {
        return make(DeepMerge.gather(this, other));
    }

    /** Replaces values at every depth, by key in maps and by index in lists. */
    public FluentMap<String, @Nullable Object> replaceRecursive(Map<?, ?> other) {
        return make(DeepMerge.overlay(this, other));
    }

    public FluentMap<K, V> diffKeys(Map<?, ?> other) {
        return except(other.keySet());
    }

    public FluentMap<K, V> intersectByKeys(Map<?, ?> other) {
        return only(other.keySet());
    }

    public FluentMap<K, V> diffAssoc(Map<?, ?> other) {
        return diffKeys(intersectAssoc(other));
    }

    /** Like {@link #diffAssoc}, with keys that are the same when the comparator says so. */
    public FluentMap<K, V> diffAssocUsing(Map<? extends K, ?> other, Comparator<? super K> keyOrder) {
        Map<K, @Nullable Object> byKey = new TreeMap<>(keyOrder);
        byKey.putAll(other);
        return diffAssoc(byKey);
    }

    public FluentMap<K, V> intersectAssoc(Map<?, ?> other) {
        return filter((value, key) -> other.containsKey(key) && PhpValues.looseEquals(value, other.get(key)));
    }

    // Changes in place

    public @Nullable V pull(K key) {
        return remove(key);
    }

    public FluentMap<K, V> forget(Object... keys) {
        Arrays.stream(keys).forEach(this::remove);
        return this;
    }

    /** Puts an entry first. The value precedes the key, as in Laravel. */
    public FluentMap<K, V> prepend(V value, K key) {
        Map<K, V> rest = all();
        rest.remove(key);
        clear();
        put(key, value);
        putAll(rest);
        return this;
    }

    public FluentMap<K, V> transform(UnaryOperator<V> mapper) {
        replaceAll((key, value) -> mapper.apply(value));
        return this;
    }

    // Side effects

    public FluentMap<K, V> each(BiConsumer<? super V, ? super K> action) {
        forEach((key, value) -> action.accept(value, key));
        return this;
    }

    /** Prints the entries to standard output. */
    public FluentMap<K, V> dump() {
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

    private FluentList<Entry<K, V>> pairs() {
        return FluentList.make(entrySet());
    }

    private static <K, V extends @Nullable Object> FluentMap<K, V> from(FluentList<Entry<K, V>> pairs) {
        return pairs.mapWithKeys(Entry::getKey, Entry::getValue);
    }
}
