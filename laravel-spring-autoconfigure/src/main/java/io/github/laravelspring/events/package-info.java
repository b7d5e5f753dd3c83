/** Events and their listeners, as one system with Spring's. */
@NullMarked
package io.github.laravelspring.events;

import org.jspecify.annotations.NullMarked;
