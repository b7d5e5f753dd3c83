/** Auto-configuration of hashing. */
@NullMarked
package io.github.laravelspring.hashing.autoconfigure;

import org.jspecify.annotations.NullMarked;
