/** Auto-configuration of the cache. */
@NullMarked
package io.github.laravelspring.cache.autoconfigure;

import org.jspecify.annotations.NullMarked;
