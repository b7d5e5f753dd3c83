/** Log channels with eight levels and context. */
@NullMarked
package io.github.laravelspring.log;

import org.jspecify.annotations.NullMarked;
