/** Redis commands and limiters, on Spring Data Redis. */
@NullMarked
package io.github.laravelspring.redis;

import org.jspecify.annotations.NullMarked;
