/** What stands behind the foundation's contracts. Not API. */
@NullMarked
package io.github.laravelspring.foundation.internal;

import org.jspecify.annotations.NullMarked;
