/** Auto-configuration of queues. */
@NullMarked
package io.github.laravelspring.queue.autoconfigure;

import org.jspecify.annotations.NullMarked;
