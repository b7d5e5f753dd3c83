/** Jobs, and the queues that carry them. */
@NullMarked
package io.github.laravelspring.queue;

import org.jspecify.annotations.NullMarked;
