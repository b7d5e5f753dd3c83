/** Routes, middleware, model binding and URL generation on Spring MVC. */
@NullMarked
package io.github.laravelspring.routing;

import org.jspecify.annotations.NullMarked;
