/** Sets up authentication and the gate. */
@NullMarked
package io.github.laravelspring.auth.autoconfigure;

import org.jspecify.annotations.NullMarked;
