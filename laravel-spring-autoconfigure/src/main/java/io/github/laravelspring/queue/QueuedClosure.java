package io.github.laravelspring.queue;

import java.io.Serializable;

/**
 * A lambda as a job. It is signed with the application's key, and fails instead of running once the class that
 * declares it has changed. What it captures is stored like a job's fields.
 */
@FunctionalInterface
public interface QueuedClosure extends ShouldQueue, Serializable {

    void handle() throws Exception;

    @Override
    default String displayName() {
        String name = getClass().getName();
        return getClass().isHidden() ? "Closure in " + name.substring(0, name.indexOf("$$Lambda")) : name;
    }
}
