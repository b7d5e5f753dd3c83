package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Swappable;

/** Answers {@link Password#uncompromised()}. Declare a bean of this type, or swap one in, to replace the web service. */
@Swappable
@FunctionalInterface
public interface BreachedPasswords {

    long timesSeen(String password);
}
