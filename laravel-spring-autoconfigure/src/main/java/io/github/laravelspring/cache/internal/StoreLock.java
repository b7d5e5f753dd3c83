package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.cache.LockTimeoutException;
import io.github.laravelspring.foundation.internal.Polling;
import java.time.Duration;

/** A lock as an entry that holds its owner's token. */
record StoreLock(CacheStore store, String name, Duration lifetime, String owner) implements Lock {

    @Override
    public boolean get() {
        return store.add(name, owner, lifetime);
    }

    @Override
    public void block(Duration wait) {
        if (!Polling.until(wait, this::get)) {
            throw new LockTimeoutException(
                    "The lock \"%s\" did not come free within %d ms.".formatted(name, wait.toMillis()));
        }
    }

    @Override
    public boolean refresh() {
        return store.renew(name, owner, owner, lifetime);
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
