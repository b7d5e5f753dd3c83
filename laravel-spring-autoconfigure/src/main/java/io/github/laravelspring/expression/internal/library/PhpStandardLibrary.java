package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import java.util.List;

/** What every template can call. Nothing here reaches files, processes or the runtime. */
public final class PhpStandardLibrary {

    private static final List<Class<?>> FUNCTIONS = List.of(TypeFunctions.class);

    private PhpStandardLibrary() {}

    public static void install(PhpLibrary library) {
        FUNCTIONS.forEach(library::addFunctions);
    }
}
