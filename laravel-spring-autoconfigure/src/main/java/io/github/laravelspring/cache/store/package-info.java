/** The built-in cache stores. */
@NullMarked
package io.github.laravelspring.cache.store;

import org.jspecify.annotations.NullMarked;
