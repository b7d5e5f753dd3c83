/** The drivers that hand broadcasts to another service. */
@NullMarked
package io.github.laravelspring.broadcasting.driver;

import org.jspecify.annotations.NullMarked;
