/** Notifications: short messages that reach a recipient by mail, the database, SMS, Slack or a channel of your own. */
@NullMarked
package io.github.laravelspring.notifications;

import org.jspecify.annotations.NullMarked;
