/** Auto-configuration of sessions. */
@NullMarked
package io.github.laravelspring.session.autoconfigure;

import org.jspecify.annotations.NullMarked;
