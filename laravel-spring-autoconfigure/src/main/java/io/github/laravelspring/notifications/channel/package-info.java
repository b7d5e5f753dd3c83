/** The built-in notification channels. */
@NullMarked
package io.github.laravelspring.notifications.channel;

import org.jspecify.annotations.NullMarked;
