/** Laravel's global helpers. */
@NullMarked
package io.github.laravelspring;

import org.jspecify.annotations.NullMarked;
