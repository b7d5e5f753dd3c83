package io.github.laravelspring.validation;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.internal.PhpValues;
import io.github.laravelspring.validation.internal.InputValues;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Input as a read-only map, with typed reads by dotted path that accept whatever a user may have sent. */
public sealed class Fluent extends AbstractMap<String, @Nullable Object> permits ValidatedInput {

    private final Map<String, @Nullable Object> values;

    public Fluent(Map<String, ?> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    public @Nullable Object input(String path) {
        return Arr.dataGet(values, path);
    }

    public boolean has(String... paths) {
        return Arr.has(values, paths);
    }

    public boolean missing(String path) {
        return !has(path);
    }

    public boolean filled(String path) {
        return InputValues.isFilled(input(path));
    }

    /** The text, or an empty string for an absent value, a list or a file. */
    public String string(String path) {
        return Objects.toString(InputValues.text(input(path)), "");
    }

    /** The number that the value starts with, or zero. */
    public long integer(String path) {
        return PhpValues.toNumber(string(path)).longValue();
    }

    /** Whether the value is true, 1, {@code "true"}, {@code "on"} or {@code "yes"}. */
    public boolean bool(String path) {
        return InputValues.isAccepted(input(path));
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return values.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return values.containsKey(key);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return values.entrySet();
    }
}
