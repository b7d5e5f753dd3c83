/** Sets up the generators. */
@NullMarked
package io.github.laravelspring.generators.autoconfigure;

import org.jspecify.annotations.NullMarked;
