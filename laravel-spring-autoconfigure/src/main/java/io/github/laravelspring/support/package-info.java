/** Strings, collections, nested data, date formats and message bags. Nothing here needs a running application. */
@NullMarked
package io.github.laravelspring.support;

import org.jspecify.annotations.NullMarked;
