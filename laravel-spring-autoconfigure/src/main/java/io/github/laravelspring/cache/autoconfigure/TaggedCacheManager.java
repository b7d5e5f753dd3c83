package io.github.laravelspring.cache.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.cache.support.SimpleValueWrapper;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Gives each of Spring's cache names a tag in one store, so that {@code Cache.tags(name).flush()} clears it too. */
record TaggedCacheManager(CacheRepository store, @Nullable Duration lifetime, Map<String, Cache> caches)
        implements CacheManager {

    @Override
    public Cache getCache(String name) {
        return caches.computeIfAbsent(name, unused -> new Tagged(name, store.tags(name), lifetime));
    }

    @Override
    public Collection<String> getCacheNames() {
        return List.copyOf(caches.keySet());
    }

    /** A null result is not cached. */
    private record Tagged(
            String name, CacheRepository entries, @Nullable Duration lifetime) implements Cache {

        @Override
        public String getName() {
            return name;
        }

        @Override
        public Object getNativeCache() {
            return entries;
        }

        @Override
        public @Nullable ValueWrapper get(Object key) {
            Object value = entries.get(textOf(key));
            return value == null ? null : new SimpleValueWrapper(value);
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> @Nullable T get(Object key, @Nullable Class<T> type) {
            return type == null ? (T) entries.get(textOf(key)) : entries.get(textOf(key), type);
        }

        @Override
        public <T> @Nullable T get(Object key, Callable<T> loader) {
            Supplier<T> supplier = () -> {
                try {
                    return loader.call();
                } catch (Exception failure) {
                    throw new ValueRetrievalException(key, loader, failure);
                }
            };
            return lifetime == null
                    ? entries.rememberForever(textOf(key), supplier)
                    : entries.remember(textOf(key), lifetime, supplier);
        }

        @Override
        public void put(Object key, @Nullable Object value) {
            if (value == null) {
                evict(key);
            } else if (lifetime == null) {
                entries.forever(textOf(key), value);
            } else {
                entries.put(textOf(key), value, lifetime);
            }
        }

        @Override
        public void evict(Object key) {
            entries.forget(textOf(key));
        }

        @Override
        public void clear() {
            entries.flush();
        }

        private static String textOf(Object key) {
            Assert.isTrue(
                    ClassUtils.getMethod(key.getClass(), "toString").getDeclaringClass() != Object.class,
                    () -> "A cache key of the type " + key.getClass().getName() + " needs a toString() of its own.");
            return key.toString();
        }
    }
}
