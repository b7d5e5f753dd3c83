/** Auto-configuration of mail. */
@NullMarked
package io.github.laravelspring.mail.autoconfigure;

import org.jspecify.annotations.NullMarked;
