/** The lexer, parser and evaluator of the PHP that templates and language files are written in. Not API. */
@NullMarked
package io.github.laravelspring.expression.internal;

import org.jspecify.annotations.NullMarked;
