/** The tags and URLs of assets that Vite builds or serves. */
@NullMarked
package io.github.laravelspring.view.vite;

import org.jspecify.annotations.NullMarked;
