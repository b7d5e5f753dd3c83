/** The application events that queues publish. */
@NullMarked
package io.github.laravelspring.queue.events;

import org.jspecify.annotations.NullMarked;
