package io.github.laravelspring.cache;

import io.github.laravelspring.foundation.Swappable;
import java.util.function.Function;

/** The configured cache stores, by name. */
@Swappable
public interface CacheStoreManager {

    CacheRepository store(String name);

    /** Adds a driver that {@code laravel.cache.stores.<name>.driver} can name. */
    void extend(String driver, Function<CacheStoreSettings, ? extends CacheStore> factory);
}
