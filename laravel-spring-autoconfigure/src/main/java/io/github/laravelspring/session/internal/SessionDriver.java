package io.github.laravelspring.session.internal;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import org.jspecify.annotations.Nullable;

/** Finds the session of a request. */
interface SessionDriver {

    SessionBackend open(ServletBackedRequest request);

    /** What identifies the visitor's session, without reading it. */
    @Nullable
    String requestedId(Request request);

    /** Forgets whatever was read of the session before now. */
    default void reload(Request request) {}
}
