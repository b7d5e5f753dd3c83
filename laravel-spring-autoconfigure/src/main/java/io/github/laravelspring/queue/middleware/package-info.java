/** Ready-made job middleware. Each is immutable. */
@NullMarked
package io.github.laravelspring.queue.middleware;

import org.jspecify.annotations.NullMarked;
