/** The bridge to Thymeleaf. Not API. */
@NullMarked
package io.github.laravelspring.view.internal.thymeleaf;

import org.jspecify.annotations.NullMarked;
