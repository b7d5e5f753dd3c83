/** Tests of a laravel-spring application: HTTP calls, assertions and time travel. */
@NullMarked
package io.github.laravelspring.testing;

import org.jspecify.annotations.NullMarked;
