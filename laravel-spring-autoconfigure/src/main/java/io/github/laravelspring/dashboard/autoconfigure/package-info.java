/** Sets up the queue dashboard. */
@NullMarked
package io.github.laravelspring.dashboard.autoconfigure;

import org.jspecify.annotations.NullMarked;
