package io.github.laravelspring.cache.store;

import io.github.laravelspring.cache.CacheStore;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps nothing, and grants every lock. */
public final class NullStore implements CacheStore {

    @Override
    public @Nullable String get(String key) {
        return null;
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {}

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return true;
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return false;
    }

    @Override
    public boolean forget(String key) {
        return false;
    }

    @Override
    public boolean forget(String key, String expected) {
        return false;
    }

    @Override
    public void flush() {}

    @Override
    public CacheStore locks() {
        return this;
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return true;
    }

    @Override
    public boolean isShared() {
        return false;
    }
}
