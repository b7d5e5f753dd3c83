/** The built-in drivers of disks. */
@NullMarked
package io.github.laravelspring.storage.adapter;

import org.jspecify.annotations.NullMarked;
