package io.github.laravelspring.queue.events;

/** The {@code queue:monitor} command has found a queue at or over its threshold. */
public record QueueBusy(String connection, String queue, long size) {}
