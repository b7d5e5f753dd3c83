/** PHP's values and operators, and the bridge from them to Java objects. Not API. */
@NullMarked
package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.NullMarked;
