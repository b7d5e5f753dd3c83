/** Sessions, with flash data. */
@NullMarked
package io.github.laravelspring.session;

import org.jspecify.annotations.NullMarked;
