/** Not API. */
@NullMarked
package io.github.laravelspring.packages.internal;

import org.jspecify.annotations.NullMarked;
