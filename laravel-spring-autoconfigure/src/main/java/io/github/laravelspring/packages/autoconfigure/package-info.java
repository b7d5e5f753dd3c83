/** Sets up the publishing of packages' files. */
@NullMarked
package io.github.laravelspring.packages.autoconfigure;

import org.jspecify.annotations.NullMarked;
