/** Sets up the scheduler. */
@NullMarked
package io.github.laravelspring.schedule.autoconfigure;

import org.jspecify.annotations.NullMarked;
