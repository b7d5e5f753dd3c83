/** The commands for maintenance mode. */
@NullMarked
package io.github.laravelspring.http.console;

import org.jspecify.annotations.NullMarked;
