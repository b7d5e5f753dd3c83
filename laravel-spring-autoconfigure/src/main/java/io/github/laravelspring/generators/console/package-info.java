/** The commands that write classes and views into the application's project. */
@NullMarked
package io.github.laravelspring.generators.console;

import org.jspecify.annotations.NullMarked;
