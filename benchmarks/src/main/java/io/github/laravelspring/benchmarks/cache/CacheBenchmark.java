package io.github.laravelspring.benchmarks.cache;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.foundation.App;
import java.util.UUID;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.serializer.JacksonJsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializer;

/** One hit a call, for a small record. */
@State(Scope.Benchmark)
public class CacheBenchmark {

    static final String KEY = "laravel-spring-benchmark:" + UUID.randomUUID();

    private final CacheRepository injected = App.make(Injected.class).cache();
    private final CacheRepository redis = Cache.store("redis");
    private final RedisTemplate<String, Berth> template = template();

    @Benchmark
    public Berth facade() {
        return Cache.get(KEY, Berth.class);
    }

    @Benchmark
    public Berth repository() {
        return injected.get(KEY, Berth.class);
    }

    @Benchmark
    public Berth oursOnRedis() {
        return redis.get(KEY, Berth.class);
    }

    @Benchmark
    public Berth redisTemplate() {
        return template.opsForValue().get(KEY);
    }

    static RedisTemplate<String, Berth> template() {
        RedisTemplate<String, Berth> template = new RedisTemplate<>();
        template.setConnectionFactory(App.make(RedisConnectionFactory.class));
        template.setKeySerializer(RedisSerializer.string());
        template.setValueSerializer(new JacksonJsonRedisSerializer<>(Berth.class));
        template.afterPropertiesSet();
        return template;
    }

    /** The cached value. */
    public record Berth(long number, String boat, boolean paid) {}

    /** Gets the repository as a bean would. */
    public record Injected(CacheRepository cache) {}
}
