package io.github.laravelspring.session.handler;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.session.SessionHandler;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sessions among a cache store's locks, where flushing the cache does not reach them. The store expires them. */
public record CacheSessionHandler(CacheStore store, Duration lifetime) implements SessionHandler {

    private static final String PREFIX = "session:";

    @Override
    public @Nullable String read(String id, Duration idleTime) {
        return store.locks().get(PREFIX + id);
    }

    @Override
    public void write(String id, String payload) {
        store.locks().put(PREFIX + id, payload, lifetime);
    }

    @Override
    public void destroy(String id) {
        store.locks().forget(PREFIX + id);
    }

    @Override
    public void gc(Duration idleTime) {}
}
