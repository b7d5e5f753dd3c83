/** The middleware that needs the router. */
@NullMarked
package io.github.laravelspring.routing.middleware;

import org.jspecify.annotations.NullMarked;
