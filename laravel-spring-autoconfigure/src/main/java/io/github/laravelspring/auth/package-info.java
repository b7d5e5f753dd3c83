/** Users, guards and the gate, on Spring Security's context. */
@NullMarked
package io.github.laravelspring.auth;

import org.jspecify.annotations.NullMarked;
