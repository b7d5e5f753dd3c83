package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** An argument that was passed as {@code name: value}. */
public record NamedArgument(String name, @Nullable Object value) {}
