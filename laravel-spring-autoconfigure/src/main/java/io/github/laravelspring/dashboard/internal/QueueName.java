package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.support.Str;

/** A queue of a connection. */
public record QueueName(String connection, String queue) {

    static QueueName ofKey(String key) {
        return new QueueName(Str.beforeLast(key, " "), Str.afterLast(key, " "));
    }

    /** A queue's own name has no space. */
    String key() {
        return connection + " " + queue;
    }
}
