/** The built-in ways of delivering mail. */
@NullMarked
package io.github.laravelspring.mail.transport;

import org.jspecify.annotations.NullMarked;
