/** The scheduler's workings. Not API. */
@NullMarked
package io.github.laravelspring.schedule.internal;

import org.jspecify.annotations.NullMarked;
