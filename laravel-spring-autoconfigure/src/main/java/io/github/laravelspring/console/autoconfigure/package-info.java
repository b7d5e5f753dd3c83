/** Auto-configuration of Artisan. */
@NullMarked
package io.github.laravelspring.console.autoconfigure;

import org.jspecify.annotations.NullMarked;
