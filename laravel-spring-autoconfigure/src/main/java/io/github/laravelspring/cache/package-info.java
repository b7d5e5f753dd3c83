/** The cache, and locks. */
@NullMarked
package io.github.laravelspring.cache;

import org.jspecify.annotations.NullMarked;
