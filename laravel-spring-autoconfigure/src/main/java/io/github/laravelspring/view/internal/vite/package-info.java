/** The implementation of Vite's tags. Not API. */
@NullMarked
package io.github.laravelspring.view.internal.vite;

import org.jspecify.annotations.NullMarked;
