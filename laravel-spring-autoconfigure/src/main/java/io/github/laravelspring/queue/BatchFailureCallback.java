package io.github.laravelspring.queue;

import java.io.Serializable;

/** Runs in the worker in which a batch's first job fails. A record outlives deploys; a lambda may not. */
@FunctionalInterface
public interface BatchFailureCallback extends Serializable {

    void handle(Batch batch, Throwable exception);
}
