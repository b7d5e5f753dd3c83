/** The stores that jobs, failed jobs and batches are kept in. */
@NullMarked
package io.github.laravelspring.queue.driver;

import org.jspecify.annotations.NullMarked;
