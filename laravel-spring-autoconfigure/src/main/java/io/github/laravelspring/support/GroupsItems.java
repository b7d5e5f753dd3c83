package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpArrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts items under keys, eagerly. A key that is read from a path is {@code ""} for null, and 1 or 0 for a boolean. */
public sealed interface GroupsItems<T extends @Nullable Object> permits Enumerable, FluentMap {

    Stream<T> stream();

    default <K> FluentMap<K, FluentList<T>> groupBy(Function<? super T, ? extends K> key) {
        return mapToGroups(key, item -> item);
    }

    /** An item with a list at the path joins the group of each of its values. */
    default FluentMap<Object, FluentList<T>> groupBy(String path) {
        FluentMap<Object, FluentList<T>> groups = new FluentMap<>();
        Streams.each(stream(), item -> {
            Object value = Arr.dataGet(item, path);
            for (Object key : PhpArrays.isArray(value) ? PhpArrays.values(value) : Collections.singleton(value)) {
                groups.computeIfAbsent(Criteria.key(key), absent -> new FluentList<>())
                        .add(item);
            }
        });
        return groups;
    }

    /** Groups within groups, one level for each path. */
    default FluentMap<Object, Object> groupBy(List<String> paths) {
        List<String> inner = paths.subList(1, paths.size());
        return groupBy(paths.get(0)).map(group -> inner.isEmpty() ? group : group.groupBy(inner));
    }

    default <K, V extends @Nullable Object> FluentMap<K, FluentList<V>> mapToGroups(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        FluentMap<K, FluentList<V>> groups = new FluentMap<>();
        Streams.each(
                stream(),
                item -> groups.computeIfAbsent(key.apply(item), absent -> new FluentList<>())
                        .add(value.apply(item)));
        return groups;
    }

    /** Of items with the same key, the last wins. */
    default <K> FluentMap<K, T> keyBy(Function<? super T, ? extends K> key) {
        return mapWithKeys(key, item -> item);
    }

    default FluentMap<Object, T> keyBy(String path) {
        return keyBy(Criteria.keyAt(path));
    }

    default <K, V extends @Nullable Object> FluentMap<K, V> mapWithKeys(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        FluentMap<K, V> map = new FluentMap<>();
        Streams.each(stream(), item -> map.put(key.apply(item), value.apply(item)));
        return map;
    }

    /** Merges the maps that the function returns. */
    default <K, V extends @Nullable Object> FluentMap<K, V> mapWithKeys(Function<? super T, Map<K, V>> entries) {
        FluentMap<K, V> map = new FluentMap<>();
        Streams.each(stream().map(entries), map::putAll);
        return map;
    }

    default FluentMap<Object, @Nullable Object> pluck(String valuePath, String keyPath) {
        return mapWithKeys(Criteria.keyAt(keyPath), Criteria.at(valuePath));
    }

    default FluentMap<T, Integer> countBy() {
        return countBy(item -> item);
    }

    default FluentMap<Object, Integer> countBy(String path) {
        return countBy(Criteria.keyAt(path));
    }

    default <K> FluentMap<K, Integer> countBy(Function<? super T, ? extends K> key) {
        FluentMap<K, Integer> counts = new FluentMap<>();
        Streams.each(stream(), item -> counts.merge(key.apply(item), 1, Integer::sum));
        return counts;
    }

    /** Two lists: the items that pass, and the rest. */
    default FluentList<FluentList<T>> partition(Predicate<? super T> test) {
        FluentList<T> passed = new FluentList<>();
        FluentList<T> failed = new FluentList<>();
        Streams.each(stream(), item -> (test.test(item) ? passed : failed).add(item));
        return FluentList.make(List.of(passed, failed));
    }

    default FluentList<FluentList<T>> partition(String path) {
        return partition(Criteria.truthy(path));
    }

    default FluentList<FluentList<T>> partition(String path, @Nullable Object value) {
        return partition(path, "=", value);
    }

    default FluentList<FluentList<T>> partition(String path, String operator, @Nullable Object value) {
        return partition(Criteria.where(path, operator, value));
    }
}
