/** The Artisan commands of storage. */
@NullMarked
package io.github.laravelspring.storage.console;

import org.jspecify.annotations.NullMarked;
