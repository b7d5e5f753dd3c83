/** What stands behind the session. Not API. */
@NullMarked
package io.github.laravelspring.session.internal;

import org.jspecify.annotations.NullMarked;
