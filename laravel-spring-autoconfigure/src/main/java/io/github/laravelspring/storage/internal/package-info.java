/** What stands behind the disks' contracts. Not API. */
@NullMarked
package io.github.laravelspring.storage.internal;

import org.jspecify.annotations.NullMarked;
