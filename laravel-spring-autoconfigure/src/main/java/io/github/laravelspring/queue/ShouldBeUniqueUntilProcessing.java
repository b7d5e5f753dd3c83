package io.github.laravelspring.queue;

/** A unique job that can be dispatched again as soon as a worker has started it. */
public interface ShouldBeUniqueUntilProcessing extends ShouldBeUnique {}
