/** The auto-configuration of translation. */
@NullMarked
package io.github.laravelspring.translation.autoconfigure;

import org.jspecify.annotations.NullMarked;
