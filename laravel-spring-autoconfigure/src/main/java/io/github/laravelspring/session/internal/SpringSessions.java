package io.github.laravelspring.session.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.web.http.SessionRepositoryFilter;

/** Reaches past the copy of a session that Spring Session keeps for a request. Loaded only where it is in use. */
final class SpringSessions {

    private static final String CURRENT_SESSION = SessionRepositoryFilter.SESSION_REPOSITORY_ATTR + ".CURRENT_SESSION";

    private SpringSessions() {}

    /** The dispatcher reads the session before any middleware runs, and so before a lock is taken. */
    static void reload(HttpServletRequest request, HttpSession copy) {
        Session stored = stored(request, copy);
        if (stored == null) {
            return;
        }
        Set<String> names = new HashSet<>(stored.getAttributeNames());
        names.addAll(Collections.list(copy.getAttributeNames()));
        names.stream()
                .filter(name -> !Objects.equals(stored.getAttribute(name), copy.getAttribute(name)))
                .forEach(name -> copy.setAttribute(name, stored.getAttribute(name)));
    }

    /** Saving a session that a parallel login or logout has ended would fail the request on Redis. */
    static void discardIfEnded(HttpServletRequest request, HttpSession copy) {
        if (!copy.isNew() && stored(request, copy) == null) {
            request.removeAttribute(CURRENT_SESSION);
            request.setAttribute(SessionRepositoryFilter.INVALID_SESSION_ID_ATTR, "true");
        }
    }

    private static @Nullable Session stored(HttpServletRequest request, HttpSession copy) {
        return ((SessionRepository<?>) request.getAttribute(SessionRepositoryFilter.SESSION_REPOSITORY_ATTR))
                .findById(copy.getId());
    }
}
