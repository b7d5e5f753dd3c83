package io.github.laravelspring.queue;

/** A job that waits for the open transaction even on a connection whose {@code after-commit} is false. */
public interface ShouldQueueAfterCommit extends ShouldQueue {}
