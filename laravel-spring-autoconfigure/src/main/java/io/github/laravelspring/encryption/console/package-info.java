/** The command that makes a key. */
@NullMarked
package io.github.laravelspring.encryption.console;

import org.jspecify.annotations.NullMarked;
