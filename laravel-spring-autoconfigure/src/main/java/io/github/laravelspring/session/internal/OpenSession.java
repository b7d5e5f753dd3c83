package io.github.laravelspring.session.internal;

import io.github.laravelspring.session.SessionStore;

/** A session for the length of one request. */
public final class OpenSession {

    private final FlashingSessionStore store;
    private boolean closed;

    OpenSession(FlashingSessionStore store) {
        this.store = store;
    }

    public SessionStore store() {
        return store;
    }

    /** Ages the flash data and saves, once. */
    public void close() {
        if (!closed) {
            closed = true;
            store.ageAndSave();
        }
    }
}
