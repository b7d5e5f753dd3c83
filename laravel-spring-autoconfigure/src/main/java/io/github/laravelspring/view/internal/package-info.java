/** The Blade engine and the factory behind the contracts. Not API. */
@NullMarked
package io.github.laravelspring.view.internal;

import org.jspecify.annotations.NullMarked;
