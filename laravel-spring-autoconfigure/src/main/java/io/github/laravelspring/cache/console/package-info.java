/** The cache's commands. */
@NullMarked
package io.github.laravelspring.cache.console;

import org.jspecify.annotations.NullMarked;
