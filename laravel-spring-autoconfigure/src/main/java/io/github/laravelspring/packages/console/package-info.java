/** The command that copies packages' files into the application. */
@NullMarked
package io.github.laravelspring.packages.console;

import org.jspecify.annotations.NullMarked;
