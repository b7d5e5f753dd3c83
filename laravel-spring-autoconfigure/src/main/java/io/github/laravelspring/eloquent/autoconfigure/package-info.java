/** Wires Eloquent. */
@NullMarked
package io.github.laravelspring.eloquent.autoconfigure;

import org.jspecify.annotations.NullMarked;
