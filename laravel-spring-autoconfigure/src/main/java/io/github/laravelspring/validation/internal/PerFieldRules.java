package io.github.laravelspring.validation.internal;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Rules that depend on one field's value and name. */
public record PerFieldRules(BiFunction<@Nullable Object, String, Object> rules) {}
