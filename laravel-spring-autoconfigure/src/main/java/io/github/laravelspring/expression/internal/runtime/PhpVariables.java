package io.github.laravelspring.expression.internal.runtime;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that a program starts with. Each is asked for when it is first read. */
public interface PhpVariables {

    PhpVariables NONE = of(Map.of(), null);

    /** The value, or {@link PhpTypes#MISSING}. */
    @Nullable
    Object find(String name);

    Set<String> names();

    /** The entries of a map, and behind them those of {@code outer}. */
    static PhpVariables of(Map<?, ?> values, @Nullable PhpVariables outer) {
        return new PhpVariables() {
            @Override
            public @Nullable Object find(String name) {
                Object value = values.get(name);
                if (value != null || values.containsKey(name)) {
                    return value;
                }
                return outer == null ? PhpTypes.MISSING : outer.find(name);
            }

            @Override
            public Set<String> names() {
                Set<String> names = new LinkedHashSet<>(outer == null ? Set.of() : outer.names());
                values.keySet().forEach(name -> names.add(name.toString()));
                return names;
            }
        };
    }
}
