/** Auto-configuration of the foundation. */
@NullMarked
package io.github.laravelspring.foundation.autoconfigure;

import org.jspecify.annotations.NullMarked;
