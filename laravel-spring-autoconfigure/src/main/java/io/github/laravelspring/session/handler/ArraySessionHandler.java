package io.github.laravelspring.session.handler;

import io.github.laravelspring.session.SessionHandler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps sessions in this process's memory, for tests. */
public final class ArraySessionHandler implements SessionHandler {

    private final Clock clock;
    private final Map<String, Entry> sessions = new ConcurrentHashMap<>();

    public ArraySessionHandler(Clock clock) {
        this.clock = clock;
    }

    @Override
    public @Nullable String read(String id, Duration lifetime) {
        Entry entry = sessions.get(id);
        return entry == null || isExpired(entry, lifetime) ? null : entry.payload();
    }

    @Override
    public void write(String id, String payload) {
        sessions.put(id, new Entry(payload, clock.instant()));
    }

    @Override
    public void destroy(String id) {
        sessions.remove(id);
    }

    @Override
    public void gc(Duration lifetime) {
        sessions.values().removeIf(entry -> isExpired(entry, lifetime));
    }

    private boolean isExpired(Entry entry, Duration lifetime) {
        return entry.written().plus(lifetime).isBefore(clock.instant());
    }

    private record Entry(String payload, Instant written) {}
}
