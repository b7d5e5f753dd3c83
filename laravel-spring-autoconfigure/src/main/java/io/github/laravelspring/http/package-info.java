/** Requests, responses, cookies, middleware and error handling. */
@NullMarked
package io.github.laravelspring.http;

import org.jspecify.annotations.NullMarked;
