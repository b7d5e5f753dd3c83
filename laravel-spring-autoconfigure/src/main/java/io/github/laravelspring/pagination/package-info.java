/** Pages of results, with Laravel's JSON and links. */
@NullMarked
package io.github.laravelspring.pagination;

import org.jspecify.annotations.NullMarked;
