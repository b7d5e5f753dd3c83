/** What joins Laravel routes to Spring's dispatcher. Not API. */
@NullMarked
package io.github.laravelspring.routing.dispatch;

import org.jspecify.annotations.NullMarked;
