/** Auto-configuration of notifications. */
@NullMarked
package io.github.laravelspring.notifications.autoconfigure;

import org.jspecify.annotations.NullMarked;
