package io.github.laravelspring.redis;

import io.github.laravelspring.support.Str;
import java.time.Duration;
import org.springframework.lang.CheckReturnValue;

/** So many runs at once. Immutable. */
public final class RedisFunnel {

    private static final LimiterScript SCRIPT = new LimiterScript("funnel:", """
    local time = redis.call('time')
    local now = time[1] * 1000 + math.floor(time[2] / 1000)
    redis.call('zremrangebyscore', KEYS[1], '-inf', now)
    if redis.call('zcard', KEYS[1]) >= tonumber(ARGV[1]) then return 0 end
    redis.call('zadd', KEYS[1], now + ARGV[2], ARGV[3])
    if redis.call('pttl', KEYS[1]) < tonumber(ARGV[2]) then redis.call('pexpire', KEYS[1], ARGV[2]) end
    return 1""");

    private final String name;
    private final int slots;
    private final Duration lifetime;
    private final Duration wait;

    RedisFunnel(String name, int slots, Duration lifetime, Duration wait) {
        this.name = name;
        this.slots = slots;
        this.lifetime = lifetime;
        this.wait = wait;
    }

    @CheckReturnValue
    public RedisFunnel limit(int count) {
        return new RedisFunnel(name, count, lifetime, wait);
    }

    /** When the slot of a run that has died comes free; after a minute unless it is set. */
    @CheckReturnValue
    public RedisFunnel releaseAfter(Duration longest) {
        return new RedisFunnel(name, slots, longest, wait);
    }

    /** How long to wait for a slot; three seconds unless it is set. */
    @CheckReturnValue
    public RedisFunnel block(Duration longest) {
        return new RedisFunnel(name, slots, lifetime, longest);
    }

    public void then(Runnable work, Runnable refused) {
        String slot = Str.random();
        if (!SCRIPT.acquire(name, wait, slots, lifetime.toMillis(), slot)) {
            refused.run();
            return;
        }
        try {
            work.run();
        } finally {
            Redis.connection().opsForZSet().remove(SCRIPT.keyOf(name), slot);
        }
    }
}
