package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.BroadcastDelivery;
import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.queue.DelegatingJob;

/** The job that broadcasts an event on one connection. */
public record SendQueuedBroadcast(BroadcastDelivery delivery) implements DelegatingJob {

    public void handle(Application application, BroadcastManager manager) {
        BroadcastJson.messageOf(application, delivery).ifPresent(manager.connection(delivery.connection())::broadcast);
    }

    @Override
    public ShouldBroadcast delegate() {
        return delivery.event();
    }
}
