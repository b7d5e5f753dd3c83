package io.github.laravelspring.queue;

import java.io.Serializable;

/** Runs in the worker that ends a batch. A record outlives deploys; a lambda may not. */
@FunctionalInterface
public interface BatchCallback extends Serializable {

    void handle(Batch batch);
}
