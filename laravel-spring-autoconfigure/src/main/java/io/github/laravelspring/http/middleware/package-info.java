/** The built-in middleware for requests and responses. */
@NullMarked
package io.github.laravelspring.http.middleware;

import org.jspecify.annotations.NullMarked;
