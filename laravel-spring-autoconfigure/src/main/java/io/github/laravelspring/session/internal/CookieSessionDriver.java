package io.github.laravelspring.session.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.http.internal.UrlCoding;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the whole session in its encrypted cookie, which is sent again only when it has changed or grown old. */
record CookieSessionDriver(SessionFormat format, SessionCookie cookie, Duration lifetime, Clock clock)
        implements SessionDriver {

    /** What browsers allow for a cookie's name and value. */
    private static final int MAX_COOKIE_BYTES = 4_096;

    private static final int RENEWALS_PER_LIFETIME = 10;

    @Override
    public SessionBackend open(ServletBackedRequest request) {
        String[] parts = requireNonNullElse(cookie.read(request), "").split("\\|", 3);
        if (parts.length == 3 && parts[1].matches("\\d{1,12}")) {
            Instant written = Instant.ofEpochSecond(Long.parseLong(parts[1]));
            if (written.plus(lifetime).isAfter(clock.instant())) {
                Backend backend = new Backend(this, request, parts[0], written);
                backend.values.putAll(requireNonNullElse(format.read(parts[2]), Map.of()));
                return backend;
            }
        }
        return new Backend(this, request, DetachedSession.newId(), clock.instant());
    }

    @Override
    public @Nullable String requestedId(Request request) {
        return null;
    }

    private void send(ServletBackedRequest request, String id, Map<String, @Nullable Object> values) {
        Cookie sent = cookie.holding(id + "|" + clock.instant().getEpochSecond() + "|" + format.write(values));
        int size = sent.name().length() + UrlCoding.encode(sent.value()).length();
        if (size > MAX_COOKIE_BYTES && values.containsKey(FlashingSessionStore.OLD_INPUT)) {
            // A visitor's long text must not turn a failed form into a fault.
            values.remove(FlashingSessionStore.OLD_INPUT);
            send(request, id, values);
            return;
        }
        if (size > MAX_COOKIE_BYTES) {
            throw new IllegalStateException(
                    "The session needs a cookie of %d bytes, but browsers keep only %d. Store less, or choose another laravel.session.driver."
                            .formatted(size, MAX_COOKIE_BYTES));
        }
        request.queue(sent);
    }

    private static final class Backend extends DetachedSession {

        private final CookieSessionDriver driver;
        private final ServletBackedRequest request;
        private final Instant written;
        private String id;

        Backend(CookieSessionDriver driver, ServletBackedRequest request, String id, Instant written) {
            this.driver = driver;
            this.request = request;
            this.id = id;
            this.written = written;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public void migrate() {
            id = newId();
        }

        @Override
        public void save() {
            Instant renewal = written.plus(driver.lifetime().dividedBy(RENEWALS_PER_LIFETIME));
            if (!changed.isEmpty() || renewal.isBefore(driver.clock().instant())) {
                driver.send(request, id, values);
            }
        }
    }
}
