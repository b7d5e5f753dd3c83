package io.github.laravelspring.validation;

import org.jspecify.annotations.Nullable;

/** Answers {@code current_password}. Authentication supplies the bean. */
@FunctionalInterface
public interface CurrentPasswordCheck {

    /** Whether someone is signed in on the guard, or on the default guard for null, and has this password. */
    boolean matches(String password, @Nullable String guard);
}
