/** The application, its container, configuration and per-request scope. */
@NullMarked
package io.github.laravelspring.foundation;

import org.jspecify.annotations.NullMarked;
