package io.github.laravelspring.foundation;

/** Names a value in an {@link ExecutionScope}. Keys are compared by identity, so keep each in a constant. */
@SuppressWarnings("UnusedTypeParameter")
public final class ScopeKey<T> {

    private final String name;
    private final boolean inherited;

    private ScopeKey(String name, boolean inherited) {
        this.name = name;
        this.inherited = inherited;
    }

    /** A key whose value a new scope takes over from the scope around it, as the locale is. */
    public static <T> ScopeKey<T> named(String name) {
        return new ScopeKey<>(name, true);
    }

    /** A key that every new request or job starts without. Its value still follows {@code @Async} work. */
    public static <T> ScopeKey<T> isolated(String name) {
        return new ScopeKey<>(name, false);
    }

    public boolean isInherited() {
        return inherited;
    }

    @Override
    public String toString() {
        return name;
    }
}
