package io.github.laravelspring.foundation;

import io.github.laravelspring.foundation.internal.Applications;
import io.github.laravelspring.foundation.internal.Forwarding;

/** Finds the object behind a facade. A facade of your own is a class of static methods that call {@link #root}. */
public final class Facade {

    private Facade() {}

    /** The current application's binding or bean of this type, or what was swapped in for it. */
    public static <T> T root(Class<T> type) {
        return Applications.current().root(type);
    }

    /**
     * An object that passes each call to {@link #root}, and so can be kept in a constant. For a class, only methods
     * that can be overridden are passed on.
     */
    public static <T> T of(Class<T> type) {
        return Forwarding.proxy(type, () -> root(type));
    }
}
