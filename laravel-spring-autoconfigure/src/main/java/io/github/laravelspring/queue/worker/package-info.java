/** The threads that take jobs from a queue and run them. Not API. */
@NullMarked
package io.github.laravelspring.queue.worker;

import org.jspecify.annotations.NullMarked;
