package io.github.laravelspring.console.internal;

import org.jspecify.annotations.Nullable;

/** Hands a command to the queue, which is on a higher floor. */
@FunctionalInterface
public interface CommandQueue {

    void push(CommandWords words, @Nullable String connection, @Nullable String queue);
}
