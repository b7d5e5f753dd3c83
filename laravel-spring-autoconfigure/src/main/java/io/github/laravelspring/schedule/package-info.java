/** Tasks that run at set times, inside the application. */
@NullMarked
package io.github.laravelspring.schedule;

import org.jspecify.annotations.NullMarked;
