/** Mail: mailables, Markdown messages, and the mailers that deliver them. */
@NullMarked
package io.github.laravelspring.mail;

import org.jspecify.annotations.NullMarked;
