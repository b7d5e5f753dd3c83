/** Middleware that authenticates and authorizes. */
@NullMarked
package io.github.laravelspring.auth.middleware;

import org.jspecify.annotations.NullMarked;
