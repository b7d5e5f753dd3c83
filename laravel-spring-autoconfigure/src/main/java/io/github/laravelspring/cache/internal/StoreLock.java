package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.cache.LockTimeoutException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A lock as an entry that holds its owner's token. */
record StoreLock(CacheStore store, String name, Duration lifetime, String owner) implements Lock {

    private static final Duration POLL_INTERVAL = Duration.ofMillis(25);

    @Override
    public boolean get() {
        return store.add(name, owner, lifetime);
    }

    @Override
    public void block(Duration wait) {
        long started = System.nanoTime();
        while (!get()) {
            if (Duration.ofNanos(System.nanoTime() - started).compareTo(wait) >= 0
                    || Thread.currentThread().isInterrupted()) {
                throw new LockTimeoutException(
                        "The lock \"%s\" did not come free within %d ms.".formatted(name, wait.toMillis()));
            }
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }

    @Override
    public boolean release() {
        return store.forget(name, owner);
    }

    @Override
    public void forceRelease() {
        store.forget(name);
    }
}
