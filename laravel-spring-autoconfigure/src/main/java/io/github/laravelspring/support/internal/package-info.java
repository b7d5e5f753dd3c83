/** Small tools that the components share. Not API. */
@NullMarked
package io.github.laravelspring.support.internal;

import org.jspecify.annotations.NullMarked;
