/** Limits on how often something may happen. */
@NullMarked
package io.github.laravelspring.ratelimit;

import org.jspecify.annotations.NullMarked;
