/** The session drivers that keep sessions outside the servlet container. */
@NullMarked
package io.github.laravelspring.session.handler;

import org.jspecify.annotations.NullMarked;
