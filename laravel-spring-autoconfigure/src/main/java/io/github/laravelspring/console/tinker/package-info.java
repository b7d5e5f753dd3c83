/** A Java shell inside the running application. Not API. */
@NullMarked
package io.github.laravelspring.console.tinker;

import org.jspecify.annotations.NullMarked;
