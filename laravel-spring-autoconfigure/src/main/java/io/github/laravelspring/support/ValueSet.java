package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A hashed set whose members are equal as they are in PHP, so that {@code unique} and {@code whereIn} are linear. */
final class ValueSet {

    private final Equality equality;
    private final Map<@Nullable Object, @Nullable Object> members = new HashMap<>();

    /** Members that loosely equal values of other types, which no hash can express. */
    private final List<@Nullable Object> chameleons = new ArrayList<>();

    private ValueSet(Equality equality) {
        this.equality = equality;
    }

    static ValueSet of(Equality equality, Iterable<?> values) {
        ValueSet set = new ValueSet(equality);
        values.forEach(set::include);
        return set;
    }

    static ValueSet empty(Equality equality) {
        return new ValueSet(equality);
    }

    /** Whether the value is new. */
    boolean add(@Nullable Object value) {
        if (contains(value)) {
            return false;
        }
        include(value);
        return true;
    }

    boolean contains(@Nullable Object value) {
        if (members.containsKey(keyOf(value))) {
            return true;
        }
        Collection<?> candidates = isChameleon(value) ? members.values() : chameleons;
        return !candidates.isEmpty() && candidates.stream().anyMatch(Criteria.equalTo(value));
    }

    private void include(@Nullable Object value) {
        members.put(keyOf(value), value);
        if (isChameleon(value)) {
            chameleons.add(value);
        }
    }

    private boolean isChameleon(@Nullable Object value) {
        return equality == Equality.LOOSE && (value == null || value instanceof Boolean || value instanceof Enum<?>);
    }

    private @Nullable Object keyOf(@Nullable Object value) {
        if (PhpArrays.isArray(value)) {
            Map<String, @Nullable Object> entries = PhpArrays.toMap(value);
            entries.replaceAll((key, item) -> keyOf(item));
            return entries;
        }
        if (equality == Equality.STRICT ? !(value instanceof Number) : !PhpValues.isNumeric(value)) {
            return value;
        }
        Number number = PhpValues.toNumber(value);
        boolean whole = PhpValues.isInteger(number) || (equality != Equality.STRICT && number.doubleValue() % 1 == 0);
        if (whole && Math.abs(number.doubleValue()) <= 0x1p63) {
            return number.longValue();
        }
        return PhpValues.isInteger(number) ? number : Double.valueOf(number.doubleValue());
    }

    enum Equality {
        /** {@code ===} */
        STRICT,
        /** Numbers and numeric strings by value, all else by {@code equals}. */
        NUMERIC,
        /** {@code ==} */
        LOOSE
    }
}
