/** The auto-configuration of views, and their bridge to Spring MVC. */
@NullMarked
package io.github.laravelspring.view.autoconfigure;

import org.jspecify.annotations.NullMarked;
