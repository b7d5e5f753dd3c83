/** Sets up processes. */
@NullMarked
package io.github.laravelspring.process.autoconfigure;

import org.jspecify.annotations.NullMarked;
