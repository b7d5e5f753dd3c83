/** The commands of views. */
@NullMarked
package io.github.laravelspring.view.console;

import org.jspecify.annotations.NullMarked;
