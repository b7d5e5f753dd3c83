/** The Artisan commands of queues. */
@NullMarked
package io.github.laravelspring.queue.console;

import org.jspecify.annotations.NullMarked;
