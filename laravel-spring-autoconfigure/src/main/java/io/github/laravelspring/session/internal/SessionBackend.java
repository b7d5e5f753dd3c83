package io.github.laravelspring.session.internal;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A session's top-level values, wherever they are kept. */
interface SessionBackend {

    String id();

    Collection<String> names();

    boolean contains(String name);

    @Nullable
    Object get(String name);

    void set(String name, @Nullable Object value);

    void remove(String name);

    /** Moves the values to a new id, and ends the old one. */
    void migrate();

    void save();
}
