/** The commands of broadcasting. */
@NullMarked
package io.github.laravelspring.broadcasting.console;

import org.jspecify.annotations.NullMarked;
