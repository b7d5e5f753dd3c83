package io.github.laravelspring.session.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.session.SessionHandler;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps sessions in a {@link SessionHandler}. Saving lays the request's own changes over what is stored by then, so
 * parallel requests keep each other's keys, and one whose session was ended meanwhile does not bring it back.
 */
final class HandlerSessionDriver implements SessionDriver {

    private static final int COLLECTION_ODDS = 50;
    private static final int STRIPES = 64;

    private final SessionHandler handler;
    private final SessionFormat format;
    private final SessionCookie cookie;
    private final Duration lifetime;
    private final List<ReentrantLock> locks =
            Stream.generate(ReentrantLock::new).limit(STRIPES).toList();

    HandlerSessionDriver(SessionHandler handler, SessionFormat format, SessionCookie cookie, Duration lifetime) {
        this.handler = handler;
        this.format = format;
        this.cookie = cookie;
        this.lifetime = lifetime;
    }

    @Override
    public SessionBackend open(ServletBackedRequest request) {
        String id = requestedId(request);
        Map<String, @Nullable Object> stored = id == null ? null : read(id);
        return id == null || stored == null
                ? new Backend(request, DetachedSession.newId(), null)
                : new Backend(request, id, stored);
    }

    @Override
    public @Nullable String requestedId(Request request) {
        String id = cookie.read(request);
        return id != null && DetachedSession.isId(id) ? id : null;
    }

    private @Nullable Map<String, @Nullable Object> read(String id) {
        String payload = handler.read(id, lifetime);
        return payload == null ? null : format.read(payload);
    }

    private void locked(String id, Runnable work) {
        ReentrantLock lock = locks.get(Math.floorMod(id.hashCode(), STRIPES));
        lock.lock();
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }

    private final class Backend extends DetachedSession {

        private final ServletBackedRequest request;
        private String id;
        private boolean persisted;

        Backend(ServletBackedRequest request, String id, @Nullable Map<String, @Nullable Object> stored) {
            this.request = request;
            this.id = id;
            this.persisted = stored != null;
            values.putAll(requireNonNullElse(stored, Map.of()));
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public void migrate() {
            locked(id, () -> handler.destroy(id));
            id = newId();
            persisted = false;
        }

        @Override
        public void save() {
            if (persisted || !values.isEmpty()) {
                locked(id, this::write);
            }
            if (ThreadLocalRandom.current().nextInt(COLLECTION_ODDS) == 0) {
                handler.gc(lifetime);
            }
        }

        private void write() {
            Map<String, @Nullable Object> latest = persisted ? read(id) : new LinkedHashMap<>(values);
            if (latest == null) {
                return;
            }
            latest.keySet().removeAll(changed);
            changed.stream().filter(values::containsKey).forEach(name -> latest.put(name, values.get(name)));
            handler.write(id, format.write(latest));
            request.queue(cookie.holding(id));
        }
    }
}
