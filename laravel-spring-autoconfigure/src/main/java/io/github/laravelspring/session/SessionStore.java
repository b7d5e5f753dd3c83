package io.github.laravelspring.session;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.internal.Conversions;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.MessageBag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One visitor's session during one request. Keys reach into nested maps with dots. */
public interface SessionStore {

    String getId();

    Map<String, @Nullable Object> all();

    /** The fallback stands in for an absent key, not for a null. */
    @Nullable
    Object get(String key, @Nullable Object fallback);

    /** Whether the key is there, even with a null. */
    boolean exists(String key);

    void put(String key, @Nullable Object value);

    void forget(String... keys);

    void flush();

    /** Keeps a value for this request and the next. */
    void flash(String key, @Nullable Object value);

    /** Keeps a value for this request alone. */
    void now(String key, @Nullable Object value);

    /** Keeps all flash data for one more request. */
    void reflash();

    void keep(String... keys);

    /** Flashes input for {@code old()}, without files, the CSRF token and any field with "password" in its name. */
    void flashInput(Map<String, ?> input);

    void flashErrors(String bag, MessageBag errors);

    /** The flashed errors, by bag. */
    Map<String, MessageBag> errors();

    /** The CSRF token, which is made at first use. */
    String token();

    void regenerateToken();

    /** Moves the data to a new id, ends the old one, and renews the token. */
    void regenerate();

    default @Nullable Object get(String key) {
        return get(key, (Object) null);
    }

    default <T> @Nullable T get(String key, Class<T> type) {
        return Conversions.typed(get(key), type, "The session's value of \"" + key + "\"");
    }

    @SuppressWarnings("unchecked")
    default <T> T get(String key, Supplier<T> fallback) {
        Object value = get(key);
        return value == null ? fallback.get() : (T) value;
    }

    /** Whether the key has a value other than null. */
    default boolean has(String key) {
        return get(key) != null;
    }

    default boolean missing(String key) {
        return !exists(key);
    }

    default void put(Map<String, ?> values) {
        values.forEach(this::put);
    }

    /** Appends to the list under the key. */
    default void push(String key, @Nullable Object value) {
        List<@Nullable Object> items = new ArrayList<>(Arr.wrap(get(key)));
        items.add(value);
        put(key, items);
    }

    default @Nullable Object pull(String key) {
        return pull(key, null);
    }

    default @Nullable Object pull(String key, @Nullable Object fallback) {
        Object value = get(key, fallback);
        forget(key);
        return value;
    }

    default long increment(String key) {
        return increment(key, 1);
    }

    default long increment(String key, long amount) {
        long sum = requireNonNullElse(get(key, Long.class), 0L) + amount;
        put(key, sum);
        return sum;
    }

    default long decrement(String key) {
        return increment(key, -1);
    }

    default long decrement(String key, long amount) {
        return increment(key, -amount);
    }

    default @Nullable Object getOldInput(String key, @Nullable Object fallback) {
        return get("_old_input." + key, fallback);
    }

    default boolean hasOldInput(String key) {
        return getOldInput(key, null) != null;
    }

    /** Drops all data, and moves to a new id. */
    default void invalidate() {
        flush();
        regenerate();
    }
}
