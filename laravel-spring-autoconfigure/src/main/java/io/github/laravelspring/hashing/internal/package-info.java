/** The hash drivers. Not API. */
@NullMarked
package io.github.laravelspring.hashing.internal;

import org.jspecify.annotations.NullMarked;
