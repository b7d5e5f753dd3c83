package io.github.laravelspring.foundation.internal;

/** A scope's value that must also show in other state of the thread, as the log context does in the MDC. */
public interface ThreadBound {

    /** Sets that state, and returns what puts it back. The application's root scope never calls this. */
    Runnable bind();
}
