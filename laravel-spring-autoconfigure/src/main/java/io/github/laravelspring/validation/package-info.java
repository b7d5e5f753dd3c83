/** Laravel's validator, its rules, and its bridge to Jakarta Validation. */
@NullMarked
package io.github.laravelspring.validation;

import org.jspecify.annotations.NullMarked;
