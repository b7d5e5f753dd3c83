package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import io.github.laravelspring.support.Str;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.Assert;

/** Builds the cache's conveniences on a driver. */
public final class StoreRepository implements CacheRepository {

    private static final Logger LOG = LoggerFactory.getLogger(StoreRepository.class);
    private static final Duration RESTORED_LOCK_LIFETIME = Duration.ofDays(1);

    private final Supplier<CacheStore> store;
    private final ValueCodec codec;
    private final Clock clock;

    /** Takes a supplier, because a provider may add the store's driver after beans have injected the repository. */
    public StoreRepository(Supplier<CacheStore> store, ValueCodec codec, Clock clock) {
        this.store = store;
        this.codec = codec;
        this.clock = clock;
    }

    @Override
    public @Nullable Object get(String key) {
        String text = getStore().get(key);
        try {
            return text == null ? null : codec.decode(text);
        } catch (ValueCodecException unreadable) {
            LOG.warn("A cached value counts as missing, because it cannot be read: {}", unreadable.getMessage());
            return null;
        }
    }

    @Override
    public void put(String key, Object value, Duration lifetime) {
        if (isPositive(lifetime)) {
            getStore().put(key, codec.encode(value), lifetime);
        } else {
            forget(key);
        }
    }

    @Override
    public void put(String key, Object value, Instant expiry) {
        put(key, value, Duration.between(clock.instant(), expiry));
    }

    @Override
    public void forever(String key, Object value) {
        getStore().put(key, codec.encode(value), null);
    }

    @Override
    public boolean add(String key, Object value, Duration lifetime) {
        return isPositive(lifetime) && getStore().add(key, codec.encode(value), lifetime);
    }

    @Override
    public long increment(String key, long amount) {
        while (true) {
            String text = getStore().get(key);
            Object current = text == null ? Long.valueOf(0) : codec.decode(text);
            if (!(current instanceof Long || current instanceof Integer)) {
                throw new IllegalStateException("The cached value of \"" + key + "\" is not a whole number.");
            }
            long sum = Math.addExact(((Number) current).longValue(), amount);
            String updated =
                    current instanceof Integer && sum == (int) sum ? codec.encode((int) sum) : codec.encode(sum);
            if (text == null ? getStore().add(key, updated, null) : getStore().replace(key, text, updated)) {
                return sum;
            }
        }
    }

    @Override
    public boolean forget(String key) {
        return getStore().forget(key);
    }

    @Override
    public void flush() {
        getStore().flush();
    }

    @Override
    public Lock lock(String name, Duration lifetime) {
        Assert.isTrue(isPositive(lifetime), "A lock's lifetime must be positive.");
        return new StoreLock(getStore().locks(), name, lifetime, Str.random());
    }

    @Override
    public Lock restoreLock(String name, String owner) {
        return new StoreLock(getStore().locks(), name, RESTORED_LOCK_LIFETIME, owner);
    }

    @Override
    public CacheStore getStore() {
        return store.get();
    }

    private static boolean isPositive(Duration duration) {
        return duration.compareTo(Duration.ZERO) > 0;
    }
}
