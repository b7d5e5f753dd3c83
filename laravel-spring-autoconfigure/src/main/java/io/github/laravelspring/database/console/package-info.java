/** The commands that migrate and seed. */
@NullMarked
package io.github.laravelspring.database.console;

import org.jspecify.annotations.NullMarked;
