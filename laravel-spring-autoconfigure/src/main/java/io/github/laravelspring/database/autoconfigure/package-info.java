/** Wires the database component. */
@NullMarked
package io.github.laravelspring.database.autoconfigure;

import org.jspecify.annotations.NullMarked;
