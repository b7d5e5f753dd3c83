package io.github.laravelspring.console.internal;

import java.time.Duration;
import java.util.Optional;

/** Takes locks in the cache, which is on a higher floor. */
@FunctionalInterface
public interface CommandLocks {

    /** What releases the lock, or nothing if another holds it. */
    Optional<Runnable> acquire(String name, Duration lifetime);
}
