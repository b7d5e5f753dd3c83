/** PHP's serialization format. Not API. */
@NullMarked
package io.github.laravelspring.encryption.internal;

import org.jspecify.annotations.NullMarked;
