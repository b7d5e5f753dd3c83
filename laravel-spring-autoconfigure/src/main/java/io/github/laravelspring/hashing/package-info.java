/** Password hashes that Laravel can check. */
@NullMarked
package io.github.laravelspring.hashing;

import org.jspecify.annotations.NullMarked;
