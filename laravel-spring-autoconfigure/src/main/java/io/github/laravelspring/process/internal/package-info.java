/** Real processes. Not API. */
@NullMarked
package io.github.laravelspring.process.internal;

import org.jspecify.annotations.NullMarked;
