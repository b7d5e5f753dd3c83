/** Auto-configuration of requests, responses and error handling. */
@NullMarked
package io.github.laravelspring.http.autoconfigure;

import org.jspecify.annotations.NullMarked;
