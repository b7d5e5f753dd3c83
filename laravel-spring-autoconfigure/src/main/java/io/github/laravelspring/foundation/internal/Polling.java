package io.github.laravelspring.foundation.internal;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits in real time for something that gives no signal. */
public final class Polling {

    private static final Duration INTERVAL = Duration.ofMillis(25);

    private Polling() {}

    /** Tries at least once, and gives up when the time has passed or the thread is interrupted. */
    public static boolean until(Duration wait, BooleanSupplier attempt) {
        long started = System.nanoTime();
        while (!attempt.getAsBoolean()) {
            if (Duration.ofNanos(System.nanoTime() - started).compareTo(wait) >= 0
                    || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(INTERVAL.toNanos());
        }
        return true;
    }
}
