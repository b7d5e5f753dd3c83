/** The channels' workings; not API. */
@NullMarked
package io.github.laravelspring.log.internal;

import org.jspecify.annotations.NullMarked;
