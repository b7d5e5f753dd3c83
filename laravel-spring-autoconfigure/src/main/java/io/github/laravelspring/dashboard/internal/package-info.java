/** The dashboard's records and pages. Not API. */
@NullMarked
package io.github.laravelspring.dashboard.internal;

import org.jspecify.annotations.NullMarked;
