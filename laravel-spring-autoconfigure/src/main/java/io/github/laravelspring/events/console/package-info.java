/** The Artisan commands of events. */
@NullMarked
package io.github.laravelspring.events.console;

import org.jspecify.annotations.NullMarked;
