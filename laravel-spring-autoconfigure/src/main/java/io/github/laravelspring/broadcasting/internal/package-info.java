/** The workings of broadcasting. Not API. */
@NullMarked
package io.github.laravelspring.broadcasting.internal;

import org.jspecify.annotations.NullMarked;
