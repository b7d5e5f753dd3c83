/** The kernel behind Artisan. Not API. */
@NullMarked
package io.github.laravelspring.console.internal;

import org.jspecify.annotations.NullMarked;
