/** The commands of translation. */
@NullMarked
package io.github.laravelspring.translation.console;

import org.jspecify.annotations.NullMarked;
