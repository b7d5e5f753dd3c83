package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.BroadcastDelivery;
import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.internal.EventDeferral;
import io.github.laravelspring.foundation.Application;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;

/** Broadcasts the events that ask for it, however they were published. */
public record BroadcastListener(Application application) implements ApplicationListener<PayloadApplicationEvent<?>> {

    /** An event is immutable, so its options wait here while it passes through Spring. */
    private static final ThreadLocal<Options> DISPATCHING = new ThreadLocal<>();

    private record Options(
            ShouldBroadcast event,
            List<String> connections,
            @Nullable String socket) {}

    public static void dispatch(Application application, ShouldBroadcast event) {
        application
                .find(Dispatcher.class)
                .ifPresentOrElse(
                        events -> events.dispatch(event),
                        () -> application.context().publishEvent(event));
    }

    public static void dispatch(
            Application application, ShouldBroadcast event, List<String> connections, @Nullable String socket) {
        EventDeferral.runWhenDue(application, event, () -> {
            Options outer = DISPATCHING.get();
            DISPATCHING.set(new Options(event, connections, socket));
            try {
                dispatch(application, event);
            } finally {
                if (outer == null) {
                    DISPATCHING.remove();
                } else {
                    DISPATCHING.set(outer);
                }
            }
        });
    }

    /** The request and the options belong to the dispatching thread. */
    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    @Override
    public void onApplicationEvent(PayloadApplicationEvent<?> published) {
        if (published.getPayload() instanceof ShouldBroadcast event) {
            Options options = optionsOf(event);
            EventDeferral.runWhenDue(application, event, () -> queue(options));
        }
    }

    private static Options optionsOf(ShouldBroadcast event) {
        Options given = DISPATCHING.get();
        Options options = given != null && given.event().equals(event) ? given : new Options(event, List.of(), null);
        return new Options(
                event,
                options.connections().isEmpty() ? event.broadcastVia() : options.connections(),
                event.broadcastToOthers() ? Broadcast.socket() : options.socket());
    }

    private void queue(Options options) {
        ShouldBroadcast event = options.event();
        if (!event.broadcastWhen()) {
            return;
        }
        BroadcastManager manager = application.make(BroadcastManager.class);
        if (options.connections().isEmpty()) {
            manager.queue(new BroadcastDelivery(event, null, options.socket()));
        }
        for (String connection : options.connections()) {
            manager.queue(new BroadcastDelivery(event, connection, options.socket()));
        }
    }
}
