/** Encrypted values that Laravel can read, and the application's keys. */
@NullMarked
package io.github.laravelspring.encryption;

import org.jspecify.annotations.NullMarked;
