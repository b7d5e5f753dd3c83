/** Auto-configuration of encryption. */
@NullMarked
package io.github.laravelspring.encryption.autoconfigure;

import org.jspecify.annotations.NullMarked;
