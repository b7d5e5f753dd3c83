package io.github.laravelspring.queue.console;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.foundation.Application;
import org.jspecify.annotations.Nullable;

/** A cache entry whose change tells {@code queue:work} to stop. A cache that is down or absent stops no worker. */
final class RestartSignal {

    static final String KEY = "queue:restart";

    private final Application application;
    private @Nullable String known;

    RestartSignal(Application application) {
        this.application = application;
        this.known = read();
    }

    boolean wasSent() {
        String current = read();
        if (known == null) {
            known = current;
        }
        return current != null && !current.isEmpty() && !current.equals(known);
    }

    /** Empty if no signal was ever sent, and null if that cannot be told. */
    private @Nullable String read() {
        try {
            return application
                    .find(CacheRepository.class)
                    .map(cache -> cache.get(KEY, String.class))
                    .orElse("");
        } catch (RuntimeException unavailable) {
            return null;
        }
    }
}
