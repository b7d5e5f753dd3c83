package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpMagic;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.FluentString;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Laravel's helper functions that need no application. */
@PhpNative
final class HelperFunctions {

    private HelperFunctions() {}

    /** What {@code optional()} gives: every property and method of it is null when it wraps no object. */
    private record OptionalValue(@Nullable Object value) implements PhpMagic {

        @Override
        public @Nullable Object get(PhpFrame frame, String name) {
            return ItemPaths.get(frame, value, List.of(name));
        }

        @Override
        public @Nullable Object call(PhpFrame frame, String name, @Nullable Object[] arguments) {
            return value == null || PhpTypes.isScalar(value) ? null : frame.invoke(value, name, arguments);
        }
    }

    public static PhpCollection collect(@Nullable Object value) {
        return new PhpCollection(value instanceof Record ? PhpArray.of(value) : PhpArray.cast(value));
    }

    public static FluentString str(@PhpDefault("") String string) {
        return Str.of(string);
    }

    public static @Nullable Object optional(@Nullable Object value, @Nullable PhpCallable callback) {
        if (callback == null) {
            return new OptionalValue(value);
        }
        return value == null ? null : callback.call(value);
    }

    public static boolean blank(@Nullable Object value) {
        if (value instanceof CharSequence || (value instanceof Htmlable && !PhpArrays.isIterable(value))) {
            return PhpTypes.text(value).isBlank();
        }
        return value == null
                || (PhpArrays.isIterable(value) && PhpArrays.values(value).isEmpty());
    }

    public static boolean filled(@Nullable Object value) {
        return !blank(value);
    }

    public static @Nullable Object dataGet(
            PhpFrame frame, @Nullable Object target, @Nullable Object key, @Nullable Object fallback) {
        Object value = ItemPaths.find(frame, target, key);
        return value == PhpTypes.MISSING ? value(fallback) : value;
    }

    public static @Nullable Object head(PhpArray array) {
        return array.isEmpty() ? false : array.values().get(0);
    }

    public static @Nullable Object last(PhpArray array) {
        return array.isEmpty() ? false : array.values().get(array.size() - 1);
    }

    public static @Nullable Object value(@Nullable Object value, @Nullable Object... arguments) {
        return value instanceof PhpCallable closure ? closure.call(arguments) : value;
    }

    public static @Nullable Object with(@Nullable Object value, @Nullable PhpCallable callback) {
        return callback == null ? value : callback.call(value);
    }

    public static @Nullable Object tap(@Nullable Object value, PhpCallable callback) {
        callback.call(value);
        return value;
    }

    public static @Nullable Object when(@Nullable Object condition, @Nullable Object value, @Nullable Object fallback) {
        Object result = value(condition);
        return value(PhpTypes.truthy(result) ? value : fallback, result);
    }

    public static @Nullable Object transform(@Nullable Object value, PhpCallable callback, @Nullable Object fallback) {
        return filled(value) ? callback.call(value) : value(fallback, value);
    }

    public static @Nullable Object rescue(PhpCallable callback, @Nullable Object rescue) {
        try {
            return callback.call();
        } catch (PhpError error) {
            LogFactory.getLog(HelperFunctions.class).warn("A template rescued a failure.", error);
            return value(rescue);
        }
    }

    public static String classBasename(@Nullable Object value) {
        return PhpLibrary.simpleName(value instanceof String name ? name : PhpTypes.className(value));
    }
}
