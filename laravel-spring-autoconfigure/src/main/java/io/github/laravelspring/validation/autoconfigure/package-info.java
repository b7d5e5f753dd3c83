/** Auto-configuration of validation. */
@NullMarked
package io.github.laravelspring.validation.autoconfigure;

import org.jspecify.annotations.NullMarked;
