/** The auto-configuration of broadcasting. */
@NullMarked
package io.github.laravelspring.broadcasting.autoconfigure;

import org.jspecify.annotations.NullMarked;
