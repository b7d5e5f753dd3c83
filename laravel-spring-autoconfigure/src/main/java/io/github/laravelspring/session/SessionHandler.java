package io.github.laravelspring.session;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A session driver of your own: it keeps each session's text under its id, and must be thread-safe. */
public interface SessionHandler {

    /** Null for a session that is unknown, or was last written longer ago than the lifetime. */
    @Nullable
    String read(String id, Duration lifetime);

    void write(String id, String payload);

    void destroy(String id);

    /** Removes sessions that were last written longer ago than the lifetime. It runs on about one request in fifty. */
    void gc(Duration lifetime);
}
