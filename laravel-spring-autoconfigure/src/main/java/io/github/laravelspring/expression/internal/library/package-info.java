/** PHP's and Laravel's functions and classes, as templates call them. Not API. */
@NullMarked
package io.github.laravelspring.expression.internal.library;

import org.jspecify.annotations.NullMarked;
