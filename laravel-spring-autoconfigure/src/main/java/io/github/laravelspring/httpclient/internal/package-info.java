/** The client's workings. Not API. */
@NullMarked
package io.github.laravelspring.httpclient.internal;

import org.jspecify.annotations.NullMarked;
