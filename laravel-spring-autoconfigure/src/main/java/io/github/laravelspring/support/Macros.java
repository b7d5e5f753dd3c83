package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.Suggestions;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The macros of one type, by name. Thread-safe. */
public final class Macros<T> {

    private final String owner;
    private final Map<String, Macro<T>> macros = new ConcurrentHashMap<>();

    /** @param owner the name of the type whose {@code macro} method registers here, for error messages */
    public Macros(String owner) {
        this.owner = owner;
    }

    public void register(String name, Macro<T> macro) {
        macros.put(name, macro);
    }

    public boolean has(String name) {
        return macros.containsKey(name);
    }

    public @Nullable Object call(T target, String name, @Nullable Object... arguments) {
        Macro<T> macro = macros.get(name);
        if (macro == null) {
            throw new IllegalArgumentException("%s has no macro '%s'.%s Register it with %s.macro(...)."
                    .formatted(owner, name, Suggestions.didYouMean(name, macros.keySet()), owner));
        }
        return macro.call(target, Arrays.asList(arguments));
    }
}
