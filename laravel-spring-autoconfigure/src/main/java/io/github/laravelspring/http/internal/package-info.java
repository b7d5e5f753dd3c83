/** What stands behind requests and responses. Not API. */
@NullMarked
package io.github.laravelspring.http.internal;

import org.jspecify.annotations.NullMarked;
