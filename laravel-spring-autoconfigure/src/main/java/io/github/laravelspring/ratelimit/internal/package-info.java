/** What stands behind the rate limiter. Not API. */
@NullMarked
package io.github.laravelspring.ratelimit.internal;

import org.jspecify.annotations.NullMarked;
