/** The scheduler's commands. */
@NullMarked
package io.github.laravelspring.schedule.console;

import org.jspecify.annotations.NullMarked;
