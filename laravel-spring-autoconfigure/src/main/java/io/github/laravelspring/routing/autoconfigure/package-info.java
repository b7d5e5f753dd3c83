/** Sets up routing. */
@NullMarked
package io.github.laravelspring.routing.autoconfigure;

import org.jspecify.annotations.NullMarked;
