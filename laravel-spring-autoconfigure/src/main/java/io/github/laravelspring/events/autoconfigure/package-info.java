/** Auto-configuration of events. */
@NullMarked
package io.github.laravelspring.events.autoconfigure;

import org.jspecify.annotations.NullMarked;
