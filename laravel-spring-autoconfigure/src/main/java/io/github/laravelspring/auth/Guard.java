package io.github.laravelspring.auth;

import org.jspecify.annotations.Nullable;

/** Tells who makes the current request. A user whom Spring Security has authenticated counts on every guard. */
public interface Guard {

    /** Null for a guest. The user is looked up once in a request. */
    @Nullable
    Object user();

    /** The id of an {@link Authenticatable}, else the name that Spring Security gives the user. */
    @Nullable
    Object id();

    /** Acts as this user until the current request, job or test ends. Nothing is stored. */
    void setUser(Object user);

    /** Null for a guest, and for a user of another type. */
    default <T> @Nullable T user(Class<T> type) {
        Object user = user();
        return type.isInstance(user) ? type.cast(user) : null;
    }

    /** The user, or an {@link AuthenticationException} when there is none of this type. */
    default <T> T authenticate(Class<T> type) {
        T user = user(type);
        if (user == null) {
            throw new AuthenticationException();
        }
        return user;
    }

    default boolean check() {
        return user() != null;
    }

    default boolean guest() {
        return !check();
    }
}
