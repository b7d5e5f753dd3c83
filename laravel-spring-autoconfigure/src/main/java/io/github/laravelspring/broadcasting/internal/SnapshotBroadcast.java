package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.ShouldBroadcast;

/** An event whose finished message is queued in its place, because what it tells of may be gone by then. */
public interface SnapshotBroadcast extends ShouldBroadcast {}
