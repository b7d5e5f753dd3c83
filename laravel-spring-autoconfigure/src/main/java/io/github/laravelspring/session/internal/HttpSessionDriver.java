package io.github.laravelspring.session.internal;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each top-level key as an attribute of the {@link HttpSession}. The container's session holds the objects
 * themselves; Spring Session, which would use Java serialization on them, gets the codec's text.
 */
record HttpSessionDriver(SessionValues values, boolean refusesEndedSessions) implements SessionDriver {

    private static final String SPRING_SESSION = "org.springframework.session.SessionRepository";

    @Override
    public SessionBackend open(ServletBackedRequest request) {
        return new Backend(request.servletRequest(), values, refusesEndedSessions);
    }

    @Override
    public void reload(Request request) {
        HttpSession session = request.servletRequest().getSession(false);
        if (session != null && request.servletRequest().getAttribute(SPRING_SESSION) != null) {
            SpringSessions.reload(request.servletRequest(), session);
        }
    }

    @Override
    public @Nullable String requestedId(Request request) {
        HttpSession session = request.servletRequest().getSession(false);
        return session == null ? null : session.getId();
    }

    /** A session that a parallel request has ended reads as empty, and writing to it starts no new one. */
    private static final class Backend implements SessionBackend {

        private final HttpServletRequest request;
        private final SessionValues values;
        private final boolean external;
        private final boolean refusesEndedSessions;
        private @Nullable HttpSession session;

        Backend(HttpServletRequest request, SessionValues values, boolean refusesEndedSessions) {
            this.refusesEndedSessions = refusesEndedSessions;
            this.request = request;
            this.values = values;
            this.external = request.getAttribute(SPRING_SESSION) != null;
            this.session = request.getSession(false);
        }

        @Override
        public String id() {
            return started().getId();
        }

        @Override
        public Collection<String> names() {
            return ifLive(live -> Collections.list(live.getAttributeNames())).orElseGet(ArrayList::new);
        }

        @Override
        public boolean contains(String name) {
            return ifLive(live -> live.getAttribute(name)).isPresent();
        }

        @Override
        public @Nullable Object get(String name) {
            return ifLive(live -> live.getAttribute(name)).map(values::restore).orElse(null);
        }

        @Override
        public void set(String name, @Nullable Object value) {
            Object stored = external || value == null || value instanceof String ? values.flatten(value) : value;
            started();
            change(live -> live.setAttribute(name, stored));
        }

        @Override
        public void remove(String name) {
            change(live -> live.removeAttribute(name));
        }

        /** Spring Session gets a new session, since a slow request would write a changed id back to the old one. */
        @Override
        public void migrate() {
            Map<String, Object> attributes = new LinkedHashMap<>();
            names().forEach(name ->
                    ifLive(live -> live.getAttribute(name)).ifPresent(value -> attributes.put(name, value)));
            if (!external && request.getSession(false) != null) {
                request.changeSessionId();
            } else {
                change(HttpSession::invalidate);
            }
            session = request.getSession(true);
            if (external) {
                attributes.forEach(session::setAttribute);
            }
        }

        @Override
        public void save() {
            // The container and Spring Session save by themselves.
            if (external && refusesEndedSessions) {
                change(live -> SpringSessions.discardIfEnded(request, live));
            }
        }

        private HttpSession started() {
            if (session == null) {
                session = request.getSession(true);
            }
            return session;
        }

        private void change(Consumer<HttpSession> action) {
            ifLive(live -> {
                action.accept(live);
                return live;
            });
        }

        private <T> Optional<T> ifLive(Function<HttpSession, @Nullable T> reader) {
            try {
                if (session == null) {
                    session = request.getSession(false);
                }
                return Optional.ofNullable(session).map(reader);
            } catch (IllegalStateException invalidated) {
                return Optional.empty();
            }
        }
    }
}
