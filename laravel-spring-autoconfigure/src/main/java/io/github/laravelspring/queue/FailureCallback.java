package io.github.laravelspring.queue;

import java.io.Serializable;

/** Runs in the worker when a job, or a job of a chain, has failed for good. A record outlives deploys; a lambda may not. */
@FunctionalInterface
public interface FailureCallback extends Serializable {

    void handle(Throwable exception);
}
