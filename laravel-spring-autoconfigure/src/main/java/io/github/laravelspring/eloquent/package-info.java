/** Models with plain typed fields, their relations and their factories. */
@NullMarked
package io.github.laravelspring.eloquent;

import org.jspecify.annotations.NullMarked;
