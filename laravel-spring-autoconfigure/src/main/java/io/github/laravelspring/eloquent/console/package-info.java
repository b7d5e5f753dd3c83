/** The commands that show and prune models. */
@NullMarked
package io.github.laravelspring.eloquent.console;

import org.jspecify.annotations.NullMarked;
