package io.github.laravelspring.expression.internal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose methods are written for PHP code. Their {@code Object} parameters get PHP's own values, where
 * other Java methods get plain lists and maps, and surplus arguments are ignored.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface PhpNative {}
