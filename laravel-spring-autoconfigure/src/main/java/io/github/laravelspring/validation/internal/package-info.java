/** The validation engine and the built-in rules. Not API. */
@NullMarked
package io.github.laravelspring.validation.internal;

import org.jspecify.annotations.NullMarked;
