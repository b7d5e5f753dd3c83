/** Artisan: commands that run inside the application. */
@NullMarked
package io.github.laravelspring.console;

import org.jspecify.annotations.NullMarked;
