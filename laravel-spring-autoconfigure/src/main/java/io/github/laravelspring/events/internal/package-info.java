/** The workings of events. Not API. */
@NullMarked
package io.github.laravelspring.events.internal;

import org.jspecify.annotations.NullMarked;
