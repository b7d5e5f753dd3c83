package io.github.laravelspring.broadcasting.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastDelivery;
import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import io.github.laravelspring.broadcasting.ShouldBroadcastNow;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.CommitHooks;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Queues broadcasts, and makes each connection's driver at its first use. */
public final class DefaultBroadcastManager implements BroadcastManager {

    private final Application application;
    private final DriverRegistry<BroadcastConnectionSettings, Broadcaster> drivers;
    private final NamedInstances<BroadcastConnectionSettings, Broadcaster> connections;
    private final String defaultConnection;

    public DefaultBroadcastManager(
            Application application,
            DriverRegistry<BroadcastConnectionSettings, Broadcaster> drivers,
            Map<String, BroadcastConnectionSettings> settings,
            String defaultConnection) {
        this.application = application;
        this.drivers = drivers;
        this.defaultConnection = defaultConnection;
        this.connections = new NamedInstances<>(
                "laravel.broadcasting.connections",
                settings,
                (name, connection) -> drivers.create(requireNonNullElse(connection.driver(), name), connection));
    }

    @Override
    public void queue(BroadcastDelivery delivery) {
        ShouldBroadcast event = delivery.event();
        connections.configuration(requireNonNullElse(delivery.connection(), defaultConnection));
        if (event instanceof ShouldBroadcastNow) {
            sendNow(delivery);
        } else if (event instanceof SnapshotBroadcast) {
            BroadcastJson.messageOf(application, delivery)
                    .ifPresent(message -> push(event, new SendBroadcastSnapshot(delivery.connection(), message)));
        } else {
            push(event, new SendQueuedBroadcast(delivery));
        }
    }

    @Override
    public Broadcaster connection(@Nullable String name) {
        return connections.get(requireNonNullElse(name, defaultConnection));
    }

    @Override
    public void extend(String driver, Function<BroadcastConnectionSettings, ? extends Broadcaster> factory) {
        drivers.extend(driver, factory);
    }

    /** Checks that the connection and its driver exist, without making it. */
    public void verify(String connection) {
        drivers.verify(requireNonNullElse(connections.configuration(connection).driver(), connection));
    }

    private void sendNow(BroadcastDelivery delivery) {
        Runnable send = () -> new SendQueuedBroadcast(delivery).handle(application, this);
        if (delivery.event().afterCommit()) {
            CommitHooks.of(application).afterCommit(send);
        } else {
            send.run();
        }
    }

    private void push(ShouldBroadcast event, ShouldQueue job) {
        DispatchOptions options =
                DispatchOptions.NONE.withConnection(event.broadcastConnection()).withQueue(event.broadcastQueue());
        application
                .make(JobDispatcher.class)
                .with(event.afterCommit() ? options.withAfterCommit(true) : options)
                .dispatch(job);
    }
}
