/** The commands that describe the application and its other commands. */
@NullMarked
package io.github.laravelspring.console.console;

import org.jspecify.annotations.NullMarked;
