package io.github.laravelspring.console.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.console.internal.CommandLocks;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.time.Duration;
import java.util.Optional;

/** Isolates commands by the default cache store's locks. */
record CacheCommandLocks(Application application) implements CommandLocks {

    @Override
    public Optional<Runnable> acquire(String name, Duration lifetime) {
        CacheRepository cache = application.make(CacheRepository.class);
        if (application.runningInConsole() && !cache.getStore().isShared()) {
            throw new MisconfigurationException(
                    "--isolated cannot see other runs, because the default cache store is in the memory of each process.",
                    "Set laravel.cache.default to a file, database or Redis store.");
        }
        Lock lock = cache.lock(name, lifetime);
        return lock.get() ? Optional.of(lock::release) : Optional.empty();
    }
}
