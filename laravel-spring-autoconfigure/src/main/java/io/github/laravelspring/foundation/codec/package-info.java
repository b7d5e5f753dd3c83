/** The JSON form in which cache values, session values and jobs are stored. */
@NullMarked
package io.github.laravelspring.foundation.codec;

import org.jspecify.annotations.NullMarked;
