/** Calls to other servers, on Spring's RestClient. */
@NullMarked
package io.github.laravelspring.httpclient;

import org.jspecify.annotations.NullMarked;
