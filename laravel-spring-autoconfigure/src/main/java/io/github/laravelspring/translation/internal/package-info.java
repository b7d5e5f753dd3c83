/** Language files, plural rules and the translator behind the contract. Not API. */
@NullMarked
package io.github.laravelspring.translation.internal;

import org.jspecify.annotations.NullMarked;
