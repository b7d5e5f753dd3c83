package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Str;

/** The moments in a model's life. Mass updates and deletes by query fire none. */
public enum ModelEvent {
    RETRIEVED,
    SAVING,
    CREATING,
    CREATED,
    UPDATING,
    UPDATED,
    SAVED,
    DELETING,
    TRASHED,
    DELETED,
    FORCE_DELETING,
    FORCE_DELETED,
    RESTORING,
    RESTORED,
    REPLICATING;

    private final String methodName = Str.camel(Str.lower(name()));

    /** Whether it fires before the write, which a listener can therefore refuse. */
    boolean precedesWrite() {
        return name().endsWith("ING") && this != REPLICATING;
    }

    String methodName() {
        return methodName;
    }
}
