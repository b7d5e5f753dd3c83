/** Broadcasting: events that reach browsers over channels, and who may listen. */
@NullMarked
package io.github.laravelspring.broadcasting;

import org.jspecify.annotations.NullMarked;
