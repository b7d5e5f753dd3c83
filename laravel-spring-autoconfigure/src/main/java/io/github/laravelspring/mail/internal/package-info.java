/** The workings of mail. Not API. */
@NullMarked
package io.github.laravelspring.mail.internal;

import org.jspecify.annotations.NullMarked;
