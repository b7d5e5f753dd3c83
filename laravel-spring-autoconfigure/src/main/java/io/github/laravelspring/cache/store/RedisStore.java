package io.github.laravelspring.cache.store;

import io.github.laravelspring.cache.CacheStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.core.Cursor;
import org.springframework.data.redis.core.ScanOptions;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.core.types.Expiration;

/** Entries under a prefix in Redis, which expires them itself. */
public final class RedisStore implements CacheStore {

    private static final RedisScript<Long> REPLACE = ifHolding("redis.call('set', KEYS[1], ARGV[2], unpack(ARGV, 3))");
    private static final RedisScript<Long> FORGET = ifHolding("redis.call('del', KEYS[1])");
    private static final int BATCH = 1000;

    private final StringRedisTemplate redis;
    private final String prefix;
    private final CacheStore locks;

    public RedisStore(StringRedisTemplate redis, String prefix) {
        this(redis, prefix + "data:", new RedisStore(redis, prefix + "lock:", null));
    }

    private RedisStore(StringRedisTemplate redis, String prefix, @Nullable CacheStore locks) {
        this.redis = redis;
        this.prefix = prefix;
        this.locks = locks == null ? this : locks;
    }

    @Override
    public @Nullable String get(String key) {
        return redis.opsForValue().get(prefix + key);
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        redis.opsForValue().set(prefix + key, value, expirationOf(lifetime));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return Boolean.TRUE.equals(redis.opsForValue().setIfAbsent(prefix + key, value, expirationOf(lifetime)));
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return run(REPLACE, key, expected, value, "KEEPTTL");
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return lifetime == null
                ? run(REPLACE, key, expected, value)
                : run(REPLACE, key, expected, value, "PX", String.valueOf(millisOf(lifetime)));
    }

    @Override
    public boolean forget(String key) {
        return Boolean.TRUE.equals(redis.delete(prefix + key));
    }

    @Override
    public boolean forget(String key, String expected) {
        return run(FORGET, key, expected);
    }

    @Override
    public void flush() {
        List<String> batch = new ArrayList<>();
        forEachKey("", key -> {
            batch.add(prefix + key);
            if (batch.size() == BATCH) {
                redis.unlink(batch);
                batch.clear();
            }
        });
        redis.unlink(batch);
    }

    @Override
    public void forEachKey(String start, Consumer<String> action) {
        String pattern = (prefix + start).replaceAll("[*?\\[\\]\\\\]", "\\\\$0") + "*";
        try (Cursor<String> keys =
                redis.scan(ScanOptions.scanOptions().match(pattern).count(BATCH).build())) {
            keys.forEachRemaining(key -> action.accept(key.substring(prefix.length())));
        }
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    private boolean run(RedisScript<Long> script, String key, Object... arguments) {
        return Long.valueOf(1).equals(redis.execute(script, List.of(prefix + key), arguments));
    }

    private static Expiration expirationOf(@Nullable Duration lifetime) {
        return lifetime == null ? Expiration.persistent() : Expiration.milliseconds(millisOf(lifetime));
    }

    private static long millisOf(Duration lifetime) {
        return Math.max(1, lifetime.toMillis());
    }

    private static RedisScript<Long> ifHolding(String action) {
        return RedisScript.of(
                "if redis.call('get', KEYS[1]) ~= ARGV[1] then return 0 end " + action + " return 1", Long.class);
    }
}
