/** The annotations that configure models. */
@NullMarked
package io.github.laravelspring.eloquent.attributes;

import org.jspecify.annotations.NullMarked;
