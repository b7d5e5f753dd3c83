package io.github.laravelspring.validation.internal;

import io.github.laravelspring.validation.Fluent;
import java.util.function.Predicate;

/** Rules that depend on the input as a whole. */
public record ConditionalRules(Predicate<Fluent> condition, Object rules, Object otherwise) {}
