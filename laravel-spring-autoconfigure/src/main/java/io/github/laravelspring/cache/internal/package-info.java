/** What stands behind the cache's contracts. Not API. */
@NullMarked
package io.github.laravelspring.cache.internal;

import org.jspecify.annotations.NullMarked;
