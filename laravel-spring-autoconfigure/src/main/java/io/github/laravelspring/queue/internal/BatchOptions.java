package io.github.laravelspring.queue.internal;

import java.util.List;

/** What a batch keeps from its dispatch. The callbacks are encoded one by one, so that one bad one spoils no other. */
record BatchOptions(
        String connection,
        String queue,
        boolean allowFailures,
        List<String> then,
        List<String> catching,
        List<String> finallyDo) {}
