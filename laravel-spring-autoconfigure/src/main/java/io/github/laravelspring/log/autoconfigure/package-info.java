/** Auto-configuration of logging. */
@NullMarked
package io.github.laravelspring.log.autoconfigure;

import org.jspecify.annotations.NullMarked;
