/** The router's commands. */
@NullMarked
package io.github.laravelspring.routing.console;

import org.jspecify.annotations.NullMarked;
