package io.github.laravelspring.redis;

import java.time.Duration;
import org.springframework.lang.CheckReturnValue;

/** So many starts in each window. Immutable. */
public final class RedisThrottle {

    private static final LimiterScript SCRIPT = new LimiterScript("throttle:", """
    if tonumber(redis.call('get', KEYS[1]) or '0') >= tonumber(ARGV[1]) then return 0 end
    if redis.call('incr', KEYS[1]) == 1 then redis.call('pexpire', KEYS[1], ARGV[2]) end
    return 1""");

    private final String name;
    private final int starts;
    private final Duration window;
    private final Duration wait;

    RedisThrottle(String name, int starts, Duration window, Duration wait) {
        this.name = name;
        this.starts = starts;
        this.window = window;
        this.wait = wait;
    }

    @CheckReturnValue
    public RedisThrottle allow(int count) {
        return new RedisThrottle(name, count, window, wait);
    }

    @CheckReturnValue
    public RedisThrottle every(Duration length) {
        return new RedisThrottle(name, starts, length, wait);
    }

    /** How long to wait for a turn; three seconds unless it is set. */
    @CheckReturnValue
    public RedisThrottle block(Duration longest) {
        return new RedisThrottle(name, starts, window, longest);
    }

    public void then(Runnable work, Runnable refused) {
        (SCRIPT.acquire(name, wait, starts, window.toMillis()) ? work : refused).run();
    }
}
