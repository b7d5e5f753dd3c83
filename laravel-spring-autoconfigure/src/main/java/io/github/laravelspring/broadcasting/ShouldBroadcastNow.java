package io.github.laravelspring.broadcasting;

/** An event that is broadcast on the thread that dispatches it. A driver's failure reaches the caller. */
public interface ShouldBroadcastNow extends ShouldBroadcast {}
