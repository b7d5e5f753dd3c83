/** Creates, changes and inspects tables. */
@NullMarked
package io.github.laravelspring.database.schema;

import org.jspecify.annotations.NullMarked;
