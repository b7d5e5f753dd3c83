package io.github.laravelspring.eloquent;

/** An observer that hears of writes only once their transaction has committed. Its "-ing" methods still run at once. */
public interface ShouldHandleEventsAfterCommit {}
