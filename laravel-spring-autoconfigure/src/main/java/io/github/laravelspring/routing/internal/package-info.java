/** The router's workings. Not API. */
@NullMarked
package io.github.laravelspring.routing.internal;

import org.jspecify.annotations.NullMarked;
