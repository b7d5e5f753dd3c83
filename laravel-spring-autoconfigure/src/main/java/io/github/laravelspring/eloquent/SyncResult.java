package io.github.laravelspring.eloquent;

import java.util.List;

/** The keys whose pivot rows a {@code sync} or {@code toggle} made, removed and wrote to. */
public record SyncResult(List<Object> attached, List<Object> detached, List<Object> updated) {}
