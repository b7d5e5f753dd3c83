/** Sets up the HTTP client. */
@NullMarked
package io.github.laravelspring.httpclient.autoconfigure;

import org.jspecify.annotations.NullMarked;
