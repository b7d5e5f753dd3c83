package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods that change a collection itself. A plain Java list or map stays as it is: they give a changed copy. */
@PhpNative
final class ChangingMethods {

    private ChangingMethods() {}

    public static PhpCollection push(PhpCollection collection, Object... values) {
        return replace(
                collection,
                MappingMethods.concat(collection.items(), PhpArray.of(values)).items());
    }

    public static PhpCollection add(PhpCollection collection, Object... item) {
        return push(collection, item);
    }

    public static PhpCollection prepend(PhpCollection collection, @Nullable Object value, @Nullable Object key) {
        return replace(collection, ArrMethods.prepend(collection.items(), value, key));
    }

    public static PhpCollection put(PhpCollection collection, @Nullable Object key, @Nullable Object value) {
        PhpElements.set(collection, key, value);
        return collection;
    }

    public static PhpCollection forget(PhpCollection collection, Object... keys) {
        return replace(
                collection, FilteringMethods.except(collection.items(), keys).items());
    }

    public static PhpCollection transform(PhpCollection collection, PhpCallable callback) {
        return replace(collection, collection.items().map(callback::call));
    }

    public static @Nullable Object pull(PhpCollection collection, Object key, @Nullable Object fallback) {
        Object value = ReadingMethods.get(collection, key, fallback);
        forget(collection, key);
        return value;
    }

    public static @Nullable Object pop(PhpCollection collection) {
        return take(collection, StackFunctions::arrayPop);
    }

    public static @Nullable Object shift(PhpCollection collection) {
        return take(collection, StackFunctions::arrayShift);
    }

    public static PhpCollection splice(
            PhpCollection collection, long offset, @Nullable Long length, @Nullable Object replacement) {
        return HelperFunctions.collect(
                take(collection, items -> StackFunctions.arraySplice(items, offset, length, replacement)));
    }

    private static @Nullable Object take(PhpCollection collection, Function<PhpReference, @Nullable Object> removal) {
        PhpReference items = PhpReference.to(collection.items());
        Object taken = removal.apply(items);
        replace(collection, PhpArray.from(items.get()));
        return taken;
    }

    private static PhpCollection replace(PhpCollection collection, PhpArray items) {
        collection.replaceItems(items);
        return collection;
    }
}
