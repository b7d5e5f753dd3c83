/** What a jar can bring to the applications that use it. */
@NullMarked
package io.github.laravelspring.packages;

import org.jspecify.annotations.NullMarked;
