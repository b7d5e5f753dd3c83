package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpValues;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the paths and operators that collections accept into predicates, keys and comparators. */
final class Criteria {

    private Criteria() {}

    static Function<@Nullable Object, @Nullable Object> at(String path) {
        return item -> Arr.dataGet(item, path);
    }

    static Function<@Nullable Object, Object> keyAt(String path) {
        return item -> key(Arr.dataGet(item, path));
    }

    /** The value as PHP would use it for an array key. */
    static Object key(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value == null ? "" : value;
    }

    static Predicate<@Nullable Object> truthy(String path) {
        return item -> PhpValues.isTruthy(Arr.dataGet(item, path));
    }

    static Predicate<@Nullable Object> equalTo(@Nullable Object value) {
        return item -> PhpValues.looseEquals(item, value);
    }

    static Predicate<@Nullable Object> where(String path, String operator, @Nullable Object value) {
        Predicate<@Nullable Object> test = switch (operator) {
            case "=", "==" -> equalTo(value);
            case "!=", "<>" -> equalTo(value).negate();
            case "===" -> actual -> PhpValues.strictEquals(actual, value);
            case "!==" -> actual -> !PhpValues.strictEquals(actual, value);
            case "<" -> actual -> PhpValues.compare(actual, value) < 0;
            case "<=" -> actual -> PhpValues.compare(actual, value) <= 0;
            case ">" -> actual -> PhpValues.compare(actual, value) > 0;
            case ">=" -> actual -> PhpValues.compare(actual, value) >= 0;
            default ->
                throw new IllegalArgumentException(
                        "'" + operator + "' is not an operator. Use =, ==, !=, <>, ===, !==, <, <=, > or >=.");
        };
        return item -> test.test(Arr.dataGet(item, path));
    }

    static Predicate<@Nullable Object> in(String path, ValueSet values) {
        return item -> values.contains(Arr.dataGet(item, path));
    }

    static Predicate<@Nullable Object> between(String path, List<?> bounds) {
        if (bounds.size() != 2) {
            throw new IllegalArgumentException("A range needs two bounds, not " + bounds.size() + ".");
        }
        return where(path, ">=", bounds.get(0)).and(where(path, "<=", bounds.get(1)));
    }

    static <T extends @Nullable Object> Comparator<T> ascending(Function<? super T, ?> key) {
        return (left, right) -> PhpValues.compare(key.apply(left), key.apply(right));
    }

    static <T extends @Nullable Object> Comparator<T> descending(Function<? super T, ?> key) {
        return (left, right) -> PhpValues.compare(key.apply(right), key.apply(left));
    }

    /** Each criterion is a path, or a list of a path and its direction. */
    static Comparator<@Nullable Object> ordering(List<?> criteria) {
        return criteria.stream()
                .map(criterion -> orderOf(Arr.wrap(criterion)))
                .reduce(Comparator::thenComparing)
                .orElseThrow(() -> new IllegalArgumentException("Name at least one path to sort by."));
    }

    private static Comparator<@Nullable Object> orderOf(List<?> criterion) {
        Function<@Nullable Object, @Nullable Object> key = at(String.valueOf(criterion.get(0)));
        String direction = criterion.size() > 1 ? Str.lower(String.valueOf(criterion.get(1))) : "asc";
        return switch (direction) {
            case "asc", "true" -> ascending(key);
            case "desc", "false" -> descending(key);
            default -> throw new IllegalArgumentException("Sort by 'asc' or 'desc', not '" + direction + "'.");
        };
    }
}
