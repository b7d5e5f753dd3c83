package io.github.laravelspring.foundation;

import io.github.laravelspring.foundation.internal.DotenvPropertySource;
import org.jspecify.annotations.Nullable;

/** Reads environment variables, and the {@code .env} file where the application has turned it on. */
public final class Env {

    private Env() {}

    /** The variable's text, or what the words {@code true}, {@code false}, {@code null} and {@code empty} stand for. */
    public static @Nullable Object get(String name) {
        return get(name, null);
    }

    public static @Nullable Object get(String name, @Nullable Object fallback) {
        String text = DotenvPropertySource.variable(App.current().context().getEnvironment(), name);
        return text == null ? fallback : DotenvPropertySource.interpret(text);
    }
}
