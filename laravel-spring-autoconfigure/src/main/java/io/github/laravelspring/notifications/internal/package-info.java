/** The workings of notifications. Not API. */
@NullMarked
package io.github.laravelspring.notifications.internal;

import org.jspecify.annotations.NullMarked;
