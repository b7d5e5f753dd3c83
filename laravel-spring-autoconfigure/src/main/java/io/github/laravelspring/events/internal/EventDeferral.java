package io.github.laravelspring.events.internal;

import io.github.laravelspring.events.ShouldDispatchAfterCommit;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.CommitHooks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds events back while their thread is in a deferring block, or their transaction is open. */
public final class EventDeferral {

    private static final ThreadLocal<EventDeferral> CURRENT = new ThreadLocal<>();

    private final @Nullable EventDeferral outer = CURRENT.get();
    private final Predicate<Object> wanted;
    private final List<Runnable> held = new ArrayList<>();

    private EventDeferral(Predicate<Object> wanted) {
        this.wanted = wanted;
    }

    public static void defer(Runnable work, Predicate<Object> wanted) {
        EventDeferral block = new EventDeferral(wanted);
        CURRENT.set(block);
        try {
            work.run();
        } finally {
            if (block.outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(block.outer);
            }
        }
        block.held.forEach(Runnable::run);
    }

    /** Runs the event's delivery now, or as soon as nothing holds the event back. */
    public static void runWhenDue(Application application, Object event, Runnable delivery) {
        for (EventDeferral block = CURRENT.get(); block != null; block = block.outer) {
            if (block.wanted.test(event)) {
                block.held.add(() -> runWhenDue(application, event, delivery));
                return;
            }
        }
        if (event instanceof ShouldDispatchAfterCommit) {
            CommitHooks.of(application).afterCommit(delivery);
        } else {
            delivery.run();
        }
    }
}
