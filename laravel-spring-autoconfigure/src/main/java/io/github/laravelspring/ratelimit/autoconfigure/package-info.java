/** Auto-configuration of the rate limiter. */
@NullMarked
package io.github.laravelspring.ratelimit.autoconfigure;

import org.jspecify.annotations.NullMarked;
