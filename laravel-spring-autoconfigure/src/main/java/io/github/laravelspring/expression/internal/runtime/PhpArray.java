package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.PhpArrays;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * PHP's ordered map, whose keys are {@code Long} or {@code String}.
 *
 * <p>Arrays are values, so one is changed only by the code that is building it, or by its <em>owner</em>: the frame or
 * outer array that copied it in order to write. Reading it as a value ends that ownership.
 */
public final class PhpArray extends AbstractMap<Object, @Nullable Object> {

    /** The most elements that a program may put in one array. */
    public static final int MAX_SIZE = 5_000_000;

    private static final Pattern INTEGER_KEY = Pattern.compile("0|-?[1-9]\\d{0,17}");

    /** The values while the keys are 0, 1, 2, …; after that {@link #keyed} holds them. */
    private final List<@Nullable Object> list = new ArrayList<>();

    private @Nullable Map<Object, @Nullable Object> keyed;
    private long nextIndex;
    private int cursor;
    private @Nullable Object owner;

    public static PhpArray of(@Nullable Object... values) {
        return ofValues(Arrays.asList(values));
    }

    public static PhpArray ofValues(Iterable<?> values) {
        PhpArray array = new PhpArray();
        values.forEach(array::append);
        return array;
    }

    /** The elements of anything that can be iterated. The result may be the argument itself. */
    public static PhpArray from(@Nullable Object iterable) {
        if (iterable instanceof PhpArray array) {
            return array;
        }
        if (iterable instanceof PhpCollection collection) {
            return collection.items();
        }
        PhpArray array = new PhpArray();
        for (PhpIteration iteration = PhpIteration.over(iterable); iteration.advance(); ) {
            array.set(iteration.key(), iteration.value());
        }
        return array;
    }

    /** {@code (array) $value}. */
    public static PhpArray cast(@Nullable Object value) {
        if (value == null || value instanceof PhpObject || PhpTypes.isIterable(value)) {
            return value == null ? new PhpArray() : from(value);
        }
        return value instanceof Record ? from(value) : of(value);
    }

    /** The value, which more than one place may now refer to. */
    public static @Nullable Object shared(@Nullable Object value) {
        if (value instanceof PhpArray array && array.owner != null) {
            array.owner = null;
        }
        return value;
    }

    /** What the owner should store in place of {@code current} before writing an element of it. */
    public static Object writable(@Nullable Object current, Object owner) {
        if (current != null && !PhpTypes.isArray(current)) {
            return current;
        }
        if (current instanceof PhpArray array && array.owner == owner) {
            return array;
        }
        PhpArray copy = current == null ? new PhpArray() : from(current).copy();
        copy.owner = owner;
        return copy;
    }

    /** The key that PHP stores for a value. */
    public static Object key(@Nullable Object value) {
        if (value instanceof String text) {
            boolean candidate = !text.isEmpty() && text.charAt(0) <= '9';
            return candidate && INTEGER_KEY.matcher(text).matches() ? Long.valueOf(text) : text;
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value instanceof Long ? value : Long.valueOf(PhpTypes.integer(value));
        }
        return key(PhpTypes.text(value));
    }

    /** The size, once it is known not to pass {@link #MAX_SIZE}. */
    public static int checkedSize(double size) {
        if (size > MAX_SIZE) {
            throw new PhpError("The array would have more than the limit of " + MAX_SIZE + " elements.");
        }
        return (int) size;
    }

    /** The position that {@code current} reads. */
    public int cursor() {
        return cursor;
    }

    public PhpArray withCursor(int position) {
        PhpArray moved = copy();
        moved.cursor = position;
        return moved;
    }

    /** The key at a position, or null if there is none. */
    public @Nullable Object keyAt(int position) {
        if (position < 0 || position >= size()) {
            return null;
        }
        return keyed == null
                ? Long.valueOf(position)
                : keyed.keySet().stream().skip(position).findFirst().orElseThrow();
    }

    public PhpArray copy() {
        PhpArray copy = new PhpArray();
        copy.list.addAll(list);
        copy.keyed = keyed == null ? null : new LinkedHashMap<>(keyed);
        copy.nextIndex = nextIndex;
        return copy;
    }

    public void append(@Nullable Object value) {
        checkedSize(size() + 1.0);
        if (keyed == null) {
            list.add(value);
        } else {
            keyed.put(nextIndex, value);
        }
        nextIndex++;
    }

    public void set(@Nullable Object rawKey, @Nullable Object value) {
        Object key = key(rawKey);
        if (key instanceof Long index && index == nextIndex) {
            append(value);
        } else if (key instanceof Long index && keyed == null && index >= 0 && index < list.size()) {
            list.set(index.intValue(), value);
        } else {
            keyed().put(key, value);
            nextIndex = key instanceof Long index ? Math.max(nextIndex, index + 1) : nextIndex;
        }
    }

    /** Sets a string key, and appends in place of an integer key, as {@code array_merge} does. */
    public void add(Object key, @Nullable Object value) {
        if (key instanceof Long) {
            append(value);
        } else {
            set(key, value);
        }
    }

    public void merge(PhpArray other) {
        other.forEach(this::add);
    }

    public void unset(@Nullable Object key) {
        keyed().remove(key(key));
    }

    /** The value at the key, or {@link PhpTypes#MISSING}. */
    public @Nullable Object find(@Nullable Object rawKey) {
        Object key = key(rawKey);
        if (keyed != null) {
            return keyed.getOrDefault(key, PhpTypes.MISSING);
        }
        boolean present = key instanceof Long index && index >= 0 && index < list.size();
        return present ? list.get(((Long) key).intValue()) : PhpTypes.MISSING;
    }

    public boolean isList() {
        return keyed == null || PhpArrays.isList(keyed);
    }

    /** The values in order, not to be changed. */
    @Override
    public List<@Nullable Object> values() {
        return keyed == null ? list : new ArrayList<>(keyed.values());
    }

    public List<String> texts() {
        return values().stream().map(PhpTypes::text).toList();
    }

    /** The elements that pass a test of their value and key, under the same keys. */
    public PhpArray filter(BiPredicate<@Nullable Object, Object> test) {
        PhpArray kept = new PhpArray();
        forEach((key, value) -> {
            if (test.test(value, key)) {
                kept.set(key, value);
            }
        });
        return kept;
    }

    /** The results of a function of each value and key, under the same keys. */
    public PhpArray map(BiFunction<@Nullable Object, Object, @Nullable Object> function) {
        PhpArray mapped = new PhpArray();
        forEach((key, value) -> mapped.set(key, function.apply(value, key)));
        return mapped;
    }

    public PhpArray sorted(Comparator<Entry<Object, @Nullable Object>> order) {
        PhpArray sorted = new PhpArray();
        entrySet().stream().sorted(order).forEachOrdered(entry -> sorted.set(entry.getKey(), entry.getValue()));
        return sorted;
    }

    public PhpArray reindexed() {
        return ofValues(values());
    }

    /** A copy for Java code, with string keys and with plain lists and maps inside. */
    public Map<String, @Nullable Object> toJavaMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        forEach((key, value) -> map.put(key.toString(), JavaConversion.toJava(value)));
        return map;
    }

    @Override
    public int size() {
        return keyed == null ? list.size() : keyed.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != PhpTypes.MISSING;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Object value = find(key);
        return value == PhpTypes.MISSING ? null : value;
    }

    @Override
    public Set<Entry<Object, @Nullable Object>> entrySet() {
        return keyed == null ? indexed().entrySet() : keyed.entrySet();
    }

    @Override
    public void forEach(BiConsumer<? super Object, ? super @Nullable Object> action) {
        if (keyed != null) {
            keyed.forEach(action);
        }
        for (int index = 0; index < list.size(); index++) {
            action.accept((long) index, list.get(index));
        }
    }

    private Map<Object, @Nullable Object> indexed() {
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        list.forEach(value -> map.put((long) map.size(), value));
        return map;
    }

    private Map<Object, @Nullable Object> keyed() {
        if (keyed == null) {
            keyed = indexed();
            list.clear();
        }
        return keyed;
    }
}
