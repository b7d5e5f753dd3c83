/** The set-up of disks. */
@NullMarked
package io.github.laravelspring.storage.autoconfigure;

import org.jspecify.annotations.NullMarked;
