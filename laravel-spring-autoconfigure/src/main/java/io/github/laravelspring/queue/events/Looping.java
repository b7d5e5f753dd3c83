package io.github.laravelspring.queue.events;

import java.util.List;

/** A worker is about to look for jobs. It is published on the thread that looks, which runs no job. */
public record Looping(String connectionName, List<String> queues) {}
