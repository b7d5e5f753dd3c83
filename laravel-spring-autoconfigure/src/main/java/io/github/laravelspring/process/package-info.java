/** Running programs, and faking them in tests. */
@NullMarked
package io.github.laravelspring.process;

import org.jspecify.annotations.NullMarked;
