package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheEvent;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import io.github.laravelspring.foundation.internal.Polling;
import io.github.laravelspring.support.Str;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;

/** Builds the cache's conveniences on a driver. */
public final class StoreRepository implements CacheRepository {

    private static final Logger LOG = LoggerFactory.getLogger(StoreRepository.class);
    private static final Duration RESTORED_LOCK_LIFETIME = Duration.ofDays(1);
    private static final Duration LONGEST_LIFETIME = Duration.ofDays(36_500);

    /** How long callers of {@code remember} wait for the one that computes, before they compute for themselves. */
    private static final Duration COMPUTATION_WAIT = Duration.ofSeconds(30);

    private final String name;
    private final Supplier<CacheStore> store;
    private final ValueCodec codec;
    private final Clock clock;
    private final Consumer<CacheEvent> events;

    /** Takes a supplier, because a provider may add the store's driver after beans have injected the repository. */
    StoreRepository(
            String name, Supplier<CacheStore> store, ValueCodec codec, Clock clock, Consumer<CacheEvent> events) {
        this.name = name;
        this.store = store;
        this.codec = codec;
        this.clock = clock;
        this.events = events;
    }

    @Override
    public @Nullable Object get(String key) {
        Object value = read(key);
        events.accept(
                value == null ? new CacheEvent.CacheMissed(name, key) : new CacheEvent.CacheHit(name, key, value));
        return value;
    }

    @Override
    public void put(String key, Object value, Duration lifetime) {
        if (isPositive(lifetime)) {
            write(key, value, bounded(lifetime));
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
        write(key, value, null);
    }

    @Override
    public boolean add(String key, Object value, Duration lifetime) {
        boolean added = isPositive(lifetime) && getStore().add(key, codec.encode(value), bounded(lifetime));
        if (added) {
            events.accept(new CacheEvent.KeyWritten(name, key, value));
        }
        return added;
    }

    @Override
    public long increment(String key, long amount) {
        while (true) {
            String text = getStore().getForUpdate(key);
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
    public <T> T remember(String key, Duration lifetime, Supplier<T> supplier) {
        return get(key, () -> computeOnce(key, supplier, value -> put(key, value, lifetime)));
    }

    @Override
    public <T> T rememberForever(String key, Supplier<T> supplier) {
        return get(key, () -> computeOnce(key, supplier, value -> forever(key, value)));
    }

    @Override
    public boolean forget(String key) {
        boolean forgotten = getStore().forget(key);
        if (forgotten) {
            events.accept(new CacheEvent.KeyForgotten(name, key));
        }
        return forgotten;
    }

    @Override
    public void flush() {
        getStore().flush();
    }

    @Override
    public CacheRepository tags(String... names) {
        Assert.notEmpty(names, "Name at least one tag.");
        return new StoreRepository(
                name,
                SingletonSupplier.of(() -> new TaggedStore(getStore(), List.of(names), clock))::obtain,
                codec,
                clock,
                events);
    }

    @Override
    public Lock lock(String lockName, Duration lifetime) {
        Assert.isTrue(isPositive(lifetime), "A lock's lifetime must be positive.");
        return new StoreLock(getStore().locks(), lockName, bounded(lifetime), Str.random());
    }

    @Override
    public Lock restoreLock(String lockName, String owner) {
        return new StoreLock(getStore().locks(), lockName, RESTORED_LOCK_LIFETIME, owner);
    }

    @Override
    public CacheStore getStore() {
        return store.get();
    }

    /** A value that cannot be read is removed, so that it is logged once. */
    private @Nullable Object read(String key) {
        String text = getStore().get(key);
        if (text == null) {
            return null;
        }
        try {
            return codec.decode(text);
        } catch (ValueCodecException unreadable) {
            if (getStore().forget(key, text)) {
                LOG.warn("A cached value counts as missing, because it cannot be read: {}", unreadable.getMessage());
            }
            return null;
        }
    }

    private void write(String key, Object value, @Nullable Duration lifetime) {
        getStore().put(key, codec.encode(value), lifetime);
        events.accept(new CacheEvent.KeyWritten(name, key, value));
    }

    @SuppressWarnings("unchecked")
    private <T> T computeOnce(String key, Supplier<T> supplier, Consumer<Object> keep) {
        Lock turn = lock(
                "remember:" + (getStore() instanceof TaggedStore tagged ? tagged.entryOf(key) : key), COMPUTATION_WAIT);
        AtomicReference<@Nullable Object> found = new AtomicReference<>();
        boolean mine = Polling.until(COMPUTATION_WAIT, () -> {
            boolean taken = turn.get();
            found.set(read(key));
            return taken || found.get() != null;
        });
        try {
            if (found.get() != null) {
                return (T) found.get();
            }
            T value = supplier.get();
            Optional.ofNullable(value).ifPresent(keep);
            return value;
        } finally {
            if (mine) {
                releaseQuietly(turn);
            }
        }
    }

    /** After a failure that spoilt a transaction, this one would only hide the first. The lock ends by itself. */
    private static void releaseQuietly(Lock lock) {
        try {
            lock.release();
        } catch (RuntimeException failure) {
            LOG.debug("A lock of remember() could not be released", failure);
        }
    }

    private static Duration bounded(Duration lifetime) {
        return lifetime.compareTo(LONGEST_LIFETIME) > 0 ? LONGEST_LIFETIME : lifetime;
    }

    private static boolean isPositive(Duration duration) {
        return duration.compareTo(Duration.ZERO) > 0;
    }
}
