/** Views: Blade templates, with their components and assets, beside Thymeleaf's. */
@NullMarked
package io.github.laravelspring.view;

import org.jspecify.annotations.NullMarked;
