package io.github.laravelspring.process;

import io.github.laravelspring.foundation.Swappable;

/** Starts processes. */
@Swappable
public interface ProcessRunner {

    InvokedProcess start(PendingProcess process);
}
