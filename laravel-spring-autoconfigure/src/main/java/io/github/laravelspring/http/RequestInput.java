package io.github.laravelspring.http;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.http.internal.InputFaults;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentString;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.EnumValues;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;

/**
 * What a client sent in the query string and the body, whether as a form or as JSON. The body wins over the query
 * string. Keys reach into nested data with dots, as in {@code "items.0.name"} and {@code "items.*.name"}.
 */
public interface RequestInput {

    /** The input without uploaded files, in a map of the caller's own. */
    Map<String, @Nullable Object> input();

    /** The input with uploaded files, in a map of the caller's own. */
    Map<String, @Nullable Object> all();

    /** Adds to the input for the rest of the request. */
    void merge(Map<String, ?> values);

    /** Puts these values in place of the body's, or for a GET in place of the query string's. */
    void replace(Map<String, ?> values);

    /** These keys of the input and files, with null for those that are absent. */
    default Map<String, @Nullable Object> all(String... keys) {
        Map<String, @Nullable Object> all = all();
        Map<String, @Nullable Object> subset = new LinkedHashMap<>();
        for (String key : keys) {
            Arr.set(subset, key, Arr.get(all, key));
        }
        return keys.length == 0 ? all : subset;
    }

    default @Nullable Object input(String key) {
        return Arr.dataGet(input(), key);
    }

    /** The fallback stands in for an absent key, not for a null. */
    default @Nullable Object input(String key, @Nullable Object fallback) {
        return Arr.dataGet(input(), key, fallback);
    }

    /** The value as a simple type, such as {@code String} or {@code UUID}. One that does not fit is answered with 400. */
    default <T> @Nullable T input(String key, Class<T> type) {
        Object value = input(key);
        if (value == null || type.isInstance(value)) {
            return type.cast(value);
        }
        try {
            if (!PhpArrays.isArray(value)) {
                return ApplicationConversionService.getSharedInstance().convert(value, type);
            }
        } catch (ConversionException mismatch) {
            throw InputFaults.notA(type.getSimpleName(), key);
        }
        throw InputFaults.notA(type.getSimpleName(), key);
    }

    /** The value as text; empty when it is absent or null. */
    default FluentString string(String key) {
        return string(key, "");
    }

    default FluentString string(String key, String fallback) {
        Object value = input(key, fallback);
        if (PhpArrays.isArray(value)) {
            throw InputFaults.notA("text", key);
        }
        return Str.of(PhpValues.toText(value));
    }

    /** True for 1, "1", true, "true", "on" and "yes". */
    default boolean bool(String key) {
        return bool(key, false);
    }

    default boolean bool(String key, boolean fallback) {
        return String.valueOf(input(key, fallback)).strip().matches("(?i)1|1\\.0|true|on|yes");
    }

    /** The number that the value starts with, cut to a whole one; zero if it starts with none. Past an int, it is the nearest int. */
    default int integer(String key) {
        return integer(key, 0);
    }

    default int integer(String key, int fallback) {
        return (int) decimal(key, fallback);
    }

    default double decimal(String key) {
        return decimal(key, 0);
    }

    default double decimal(String key, double fallback) {
        return InputFaults.leadingNumber(input(key, fallback));
    }

    /** Null when the key is not filled. Text that is no date is answered with 400, so validate first. */
    default @Nullable ZonedDateTime date(String key) {
        return date(key, App.current().clock().getZone());
    }

    /** The zone is that of text which names none. */
    default @Nullable ZonedDateTime date(String key, ZoneId zone) {
        return filled(key)
                ? PhpDates.parse(string(key).toString(), App.current().clock().withZone(zone))
                        .orElseThrow(() -> InputFaults.notA("date", key))
                : null;
    }

    /** Reads by a PHP date format, in the application's zone. */
    default @Nullable ZonedDateTime date(String key, String format) {
        return date(key, format, App.current().clock().getZone());
    }

    default @Nullable ZonedDateTime date(String key, String format, ZoneId zone) {
        Clock clock = App.current().clock().withZone(zone);
        return filled(key)
                ? PhpDates.parse(string(key).toString(), format, clock).orElseThrow(() -> InputFaults.notA("date", key))
                : null;
    }

    /** The constant that the value names, or null. */
    default <E extends Enum<E>> @Nullable E enumValue(String key, Class<E> type) {
        return type.cast(EnumValues.find(type, input(key)));
    }

    default List<String> keys() {
        return List.copyOf(all().keySet());
    }

    /** Leaves out keys that are absent. */
    default Map<String, @Nullable Object> only(String... keys) {
        Map<String, @Nullable Object> all = all();
        Map<String, @Nullable Object> subset = new LinkedHashMap<>();
        Object absent = new Object();
        for (String key : keys) {
            Object value = Arr.dataGet(all, key, absent);
            if (value != absent) {
                Arr.set(subset, key, value);
            }
        }
        return subset;
    }

    default Map<String, @Nullable Object> except(String... keys) {
        return Arr.except(all(), keys);
    }

    /** Whether all the keys were sent, even with empty values. */
    default boolean has(String... keys) {
        return Arr.has(all(), keys);
    }

    default boolean hasAny(String... keys) {
        return Arr.hasAny(all(), keys);
    }

    default boolean missing(String... keys) {
        return !has(keys);
    }

    /** Whether all the keys have values that are neither null nor blank text. */
    default boolean filled(String... keys) {
        return Arrays.stream(keys).allMatch(key -> {
            Object value = input(key);
            return value != null
                    && !(value instanceof String text && text.trim().isEmpty());
        });
    }

    default boolean anyFilled(String... keys) {
        return Arrays.stream(keys).anyMatch(this::filled);
    }

    default boolean isNotFilled(String... keys) {
        return !anyFilled(keys);
    }

    default void whenHas(String key, Consumer<@Nullable Object> action) {
        whenHas(key, action, () -> {});
    }

    default void whenHas(String key, Consumer<@Nullable Object> action, Runnable otherwise) {
        if (has(key)) {
            action.accept(Arr.dataGet(all(), key));
        } else {
            otherwise.run();
        }
    }

    default void whenFilled(String key, Consumer<Object> action) {
        whenFilled(key, action, () -> {});
    }

    default void whenFilled(String key, Consumer<Object> action, Runnable otherwise) {
        Optional.ofNullable(filled(key) ? input(key) : null).ifPresentOrElse(action, otherwise);
    }

    default void whenMissing(String key, Runnable action) {
        whenMissing(key, action, () -> {});
    }

    default void whenMissing(String key, Runnable action, Runnable otherwise) {
        whenHas(key, value -> otherwise.run(), action);
    }

    default void mergeIfMissing(Map<String, ?> values) {
        Map<String, @Nullable Object> absent = new LinkedHashMap<>(values);
        absent.keySet().removeIf(this::has);
        merge(absent);
    }

    /** Null when no file was chosen for the field. */
    default @Nullable UploadedFile file(String key) {
        return Arr.dataGet(all(), key) instanceof UploadedFile file ? file : null;
    }

    /** The files of a field such as {@code photos[]}. */
    default List<UploadedFile> files(String key) {
        Object value = Arr.dataGet(all(), key);
        List<?> values =
                value != null && PhpArrays.isArray(value) ? PhpArrays.values(value) : Collections.singletonList(value);
        return values.stream()
                .filter(UploadedFile.class::isInstance)
                .map(UploadedFile.class::cast)
                .toList();
    }

    default boolean hasFile(String key) {
        return !files(key).isEmpty();
    }
}
