/** The workings of queues. Not API. */
@NullMarked
package io.github.laravelspring.queue.internal;

import org.jspecify.annotations.NullMarked;
