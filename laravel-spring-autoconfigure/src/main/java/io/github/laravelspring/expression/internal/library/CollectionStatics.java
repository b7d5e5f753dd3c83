package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import org.jspecify.annotations.Nullable;

/** The static methods of {@code Collection}. */
@PhpNative
final class CollectionStatics {

    private CollectionStatics() {}

    public static PhpCollection wrap(@Nullable Object value) {
        return HelperFunctions.collect(value);
    }

    public static PhpCollection range(long from, long to) {
        return new PhpCollection(ArrayFunctions.range(from, to, 1L));
    }

    public static PhpCollection times(long number, @Nullable PhpCallable callback) {
        PhpArray numbers = number < 1 ? new PhpArray() : range(1, number).items();
        return new PhpCollection(ArrayFunctions.arrayMap(callback, numbers));
    }
}
