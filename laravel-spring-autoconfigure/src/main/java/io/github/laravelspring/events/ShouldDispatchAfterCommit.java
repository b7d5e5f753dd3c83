package io.github.laravelspring.events;

/** An event that waits for the open transaction to commit, and is dropped if that is rolled back. */
public interface ShouldDispatchAfterCommit {}
