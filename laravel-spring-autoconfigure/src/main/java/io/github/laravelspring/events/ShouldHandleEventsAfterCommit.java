package io.github.laravelspring.events;

/**
 * A listener or model observer that hears of an event only once the open transaction has committed. An observer's
 * "-ing" methods still run at once.
 */
public interface ShouldHandleEventsAfterCommit {}
