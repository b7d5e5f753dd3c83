package io.github.laravelspring.foundation.internal;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** Knows which application a thread works for. This is the library's only process-wide state. */
public final class Applications {

    private static final ThreadLocal<ThreadScope> BOUND = new ThreadLocal<>();

    /** The most preferred first: started applications from the newest down, then those that are still starting. */
    private static final Deque<SpringBackedApplication> LIVE = new ConcurrentLinkedDeque<>();

    private Applications() {}

    public static SpringBackedApplication current() {
        SpringBackedApplication application = find();
        if (application == null) {
            throw new IllegalStateException(
                    "A facade was used while no Spring context with laravel-spring is running."
                            + " In a test, add @LaravelTest or @SpringBootTest; elsewhere, move the call out of static set-up.");
        }
        return application;
    }

    public static @Nullable SpringBackedApplication find() {
        ThreadScope scope = BOUND.get();
        return scope != null && scope.application().isLive() ? scope.application() : LIVE.peekFirst();
    }

    static @Nullable ThreadScope boundScope() {
        return BOUND.get();
    }

    static void bind(@Nullable ThreadScope scope) {
        if (scope == null) {
            BOUND.remove();
        } else {
            BOUND.set(scope);
        }
    }

    static void starting(SpringBackedApplication application) {
        LIVE.addLast(application);
    }

    /** Makes a live application the one for threads that are bound to none. */
    public static synchronized void prefer(SpringBackedApplication application) {
        if (!application.isLive()) {
            return;
        }
        LIVE.addFirst(application);
        LIVE.removeLastOccurrence(application);
    }

    static synchronized void closing(SpringBackedApplication application) {
        LIVE.addLast(application);
        LIVE.removeFirstOccurrence(application);
    }

    static synchronized void closed(SpringBackedApplication application) {
        LIVE.remove(application);
    }
}
