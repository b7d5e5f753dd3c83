package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.internal.ThreadSwitch;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Guarded;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Decides which keys {@code fill} may set. */
final class MassAssignment {

    private final UnaryOperator<String> columnOf;
    private final boolean unguarded;
    private final Set<String> fillable = new HashSet<>();
    private final Set<String> guarded = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    MassAssignment(Class<?> model, UnaryOperator<String> columnOf) {
        Fillable allowed = model.getAnnotation(Fillable.class);
        Guarded denied = model.getAnnotation(Guarded.class);
        this.columnOf = columnOf;
        this.unguarded = model.isAnnotationPresent(Unguarded.class);
        if (allowed != null) {
            Stream.of(allowed.value()).map(columnOf).forEach(fillable::add);
        }
        Stream.of(denied != null ? denied.value() : new String[] {"*"})
                .map(columnOf)
                .forEach(guarded::add);
    }

    /** Without a list of what is allowed, only a declared field's own name passes, and no other spelling of it. */
    boolean allows(String key, boolean isDeclaredField) {
        String column = columnOf.apply(key);
        if (ThreadSwitch.UNGUARDED.isOn() || fillable.contains(column)) {
            return true;
        }
        if (unguarded) {
            return !key.startsWith("_") && !key.contains(".");
        }
        return fillable.isEmpty() && isDeclaredField && !guarded.contains("*") && !guarded.contains(column);
    }

    boolean allowsNothing() {
        return !unguarded && fillable.isEmpty() && guarded.contains("*");
    }
}
