package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpValues;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Reduces items to one value. The statistics pass over nulls, and are null when nothing is left. */
public sealed interface AggregatesItems<T extends @Nullable Object> permits Enumerable, FluentMap {

    Stream<T> stream();

    default int count() {
        return reduce((count, item) -> count + 1, 0);
    }

    default <R extends @Nullable Object> R reduce(BiFunction<R, ? super T, R> reducer, R initial) {
        try (Stream<T> items = stream()) {
            R result = initial;
            for (Iterator<T> iterator = items.iterator(); iterator.hasNext(); ) {
                result = reducer.apply(result, iterator.next());
            }
            return result;
        }
    }

    /** A {@code Long} for integers, a {@code BigDecimal} for decimals, and a {@code Double} once a float is met. */
    default Number sum() {
        return sum(PhpValues::toNumber);
    }

    default Number sum(String path) {
        return sum(item -> PhpValues.toNumber(Arr.dataGet(item, path)));
    }

    default Number sum(Function<? super T, ? extends @Nullable Number> value) {
        return this.<Number>reduce((sum, item) -> PhpValues.add(sum, PhpValues.toNumber(value.apply(item))), 0L);
    }

    default @Nullable Double avg() {
        return avg(item -> item);
    }

    default @Nullable Double avg(String path) {
        return avg(Criteria.at(path));
    }

    default @Nullable Double avg(Function<? super T, ?> value) {
        double[] sumAndCount = new double[2];
        Streams.each(present(value), number -> {
            sumAndCount[0] += PhpValues.toNumber(number).doubleValue();
            sumAndCount[1]++;
        });
        return sumAndCount[1] == 0 ? null : sumAndCount[0] / sumAndCount[1];
    }

    default @Nullable Double average() {
        return avg();
    }

    default @Nullable Double average(String path) {
        return avg(path);
    }

    default @Nullable Double average(Function<? super T, ?> value) {
        return avg(value);
    }

    default @Nullable T min() {
        return min(item -> item);
    }

    default @Nullable Object min(String path) {
        return min(Criteria.at(path));
    }

    default <R> @Nullable R min(Function<? super T, ? extends @Nullable R> value) {
        return Streams.consume(this.<R>present(value), values -> values.min(PhpValues::compare))
                .orElse(null);
    }

    default @Nullable T max() {
        return max(item -> item);
    }

    default @Nullable Object max(String path) {
        return max(Criteria.at(path));
    }

    default <R> @Nullable R max(Function<? super T, ? extends @Nullable R> value) {
        return Streams.consume(this.<R>present(value), values -> values.max(PhpValues::compare))
                .orElse(null);
    }

    default @Nullable Double median() {
        return median(item -> item);
    }

    default @Nullable Double median(String path) {
        return median(Criteria.at(path));
    }

    default @Nullable Double median(Function<? super T, ?> value) {
        List<Double> sorted = Streams.list(present(value)
                .map(number -> PhpValues.toNumber(number).doubleValue())
                .sorted());
        return sorted.isEmpty() ? null : (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The most frequent values, in the order of their first appearance. */
    default @Nullable FluentList<T> mode() {
        return mode(item -> item);
    }

    default @Nullable FluentList<Object> mode(String path) {
        return mode(Criteria.at(path));
    }

    default <R> @Nullable FluentList<R> mode(Function<? super T, ? extends @Nullable R> value) {
        FluentMap<R, Integer> counts =
                LazyCollection.make(() -> this.<R>present(value)).countBy(item -> item);
        Integer highest = counts.max();
        return highest == null ? null : counts.filter(highest::equals).keys();
    }

    /** The share of items that pass, from 0 to 100 with two decimals. */
    default @Nullable Double percentage(Predicate<? super T> test) {
        Double share = avg(item -> test.test(item) ? 1 : 0);
        return share == null ? null : Math.round(share * 10_000) / 100.0;
    }

    default String implode(String glue) {
        return implode(item -> item, glue);
    }

    default String implode(String path, String glue) {
        return implode(Criteria.at(path), glue);
    }

    default String implode(Function<? super T, ?> value, String glue) {
        return String.join(glue, Streams.list(stream().map(value).map(PhpValues::toText)));
    }

    default String join(String glue) {
        return implode(glue);
    }

    /** Joins with another glue before the last item: {@code a, b and c}. */
    default String join(String glue, String finalGlue) {
        List<String> texts = Streams.list(stream().map(PhpValues::toText));
        if (texts.size() < 2 || finalGlue.isEmpty()) {
            return String.join(glue, texts);
        }
        String last = texts.remove(texts.size() - 1);
        return String.join(glue, texts) + finalGlue + last;
    }

    default String toJson() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    private <R> Stream<R> present(Function<? super T, ? extends @Nullable R> value) {
        return stream().<R>map(value).filter(Objects::nonNull);
    }
}
