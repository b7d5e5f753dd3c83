/** Translations from Laravel's language files, with placeholders and plural forms. */
@NullMarked
package io.github.laravelspring.translation;

import org.jspecify.annotations.NullMarked;
