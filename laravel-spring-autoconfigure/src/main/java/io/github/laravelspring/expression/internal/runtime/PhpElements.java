package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.DynamicAttributes;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code $container[$key]}, on PHP's arrays, Java's containers, strings and models. */
public final class PhpElements {

    private PhpElements() {}

    public static @Nullable Object get(@Nullable Object container, @Nullable Object key) {
        Object value = container == null ? PhpTypes.MISSING : find(container, key);
        if (value != PhpTypes.MISSING) {
            return value;
        }
        if (!PhpArrays.isIterable(container) && !(container instanceof String)) {
            throw new PhpError("Cannot read an element of " + PhpTypes.typeName(container) + ".");
        }
        String name = PhpTypes.text(key);
        String hint = key instanceof String
                ? Suggestions.didYouMean(name, PhpArrays.toMap(container).keySet())
                : "";
        throw new PhpError("Undefined array key '" + name + "'." + hint);
    }

    /** The element, or {@link PhpTypes#MISSING}. */
    public static @Nullable Object find(Object container, @Nullable Object key) {
        if (container instanceof PhpArray array) {
            return array.find(key);
        } else if (container instanceof Map<?, ?> map) {
            return findInMap(map, key);
        } else if (container instanceof String text) {
            return PhpArray.key(key) instanceof Long index ? character(text, index) : PhpTypes.MISSING;
        } else if (container instanceof PhpObject) {
            return PhpTypes.MISSING;
        } else if (container instanceof DynamicAttributes || container instanceof Record) {
            return PhpSandbox.allowsByDefault(container.getClass())
                    ? Members.lookup(container, PhpTypes.text(key))
                    : PhpTypes.MISSING;
        } else if (PhpArrays.isIterable(container) && PhpArray.key(key) instanceof Long index) {
            List<?> values = PhpArrays.values(container);
            return index >= 0 && index < values.size() ? values.get(index.intValue()) : PhpTypes.MISSING;
        }
        return PhpTypes.MISSING;
    }

    /** Writes an element, or appends one when the key is {@link PhpTypes#MISSING}. */
    public static void set(Object container, @Nullable Object key, @Nullable Object value) {
        if (container instanceof PhpArray array && key == PhpTypes.MISSING) {
            array.append(value);
        } else if (container instanceof PhpArray array) {
            array.set(key, value);
        } else {
            change(container, items -> set(items, key, value));
        }
    }

    public static void remove(Object container, @Nullable Object key) {
        if (container instanceof PhpArray array) {
            array.unset(key);
        } else {
            change(container, items -> items.unset(key));
        }
    }

    private static void change(Object container, Consumer<PhpArray> change) {
        if (!PhpTypes.isCollection(container)) {
            throw new PhpError("Cannot write an element of " + PhpTypes.typeName(container) + ".");
        }
        PhpCollection collection = PhpCollection.viewOf(container);
        PhpArray items = collection.items().copy();
        change.accept(items);
        collection.replaceItems(items);
    }

    /** A Java map's keys may be of any type, so a key that is not found as it is, is sought by its text. */
    private static @Nullable Object findInMap(Map<?, ?> map, @Nullable Object key) {
        Object first = map.isEmpty() ? null : map.keySet().iterator().next();
        if (first == null || first instanceof String || first instanceof Long || first instanceof Integer) {
            Object normalized = PhpArray.key(key);
            if (first instanceof Long && normalized instanceof Long && map.containsKey(normalized)) {
                return map.get(normalized);
            }
            return PhpArrays.lookup(map, normalized.toString());
        }
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (PhpComparison.equal(entry.getKey(), key)) {
                return entry.getValue();
            }
        }
        return PhpTypes.MISSING;
    }

    private static Object character(String text, long offset) {
        int length = text.codePointCount(0, text.length());
        long index = offset < 0 ? offset + length : offset;
        return index < 0 || index >= length
                ? PhpTypes.MISSING
                : Character.toString(text.codePointAt(text.offsetByCodePoints(0, (int) index)));
    }
}
