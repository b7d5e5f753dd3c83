/** The guards' and the gate's workings. Not API. */
@NullMarked
package io.github.laravelspring.auth.internal;

import org.jspecify.annotations.NullMarked;
