package io.github.laravelspring.benchmarks.cache;

import io.github.laravelspring.benchmarks.BenchmarkApp;
import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.benchmarks.JmhMeasurement;
import io.github.laravelspring.benchmarks.Measurement;
import io.github.laravelspring.cache.Cache;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.redis.core.types.Expiration;
import org.springframework.util.Assert;

/** The facade beside the injected repository, and the Redis store beside Spring's template. */
public final class CacheFamily implements Family {

    private ConfigurableApplicationContext application;

    @Override
    public String name() {
        return "cache";
    }

    @Override
    public List<Comparison> prepare() {
        application = BenchmarkApp.start(
                "spring.data.redis.host=${REDIS_HOST:127.0.0.1}", "spring.data.redis.port=${REDIS_PORT:6379}");
        CacheBenchmark.Berth berth = new CacheBenchmark.Berth(17, "Kittiwake", true);
        Duration lifetime = Duration.ofMinutes(15);
        Cache.put(CacheBenchmark.KEY, berth, lifetime);
        Cache.store("redis").put(CacheBenchmark.KEY, berth, lifetime);
        CacheBenchmark.template().opsForValue().set(CacheBenchmark.KEY, berth, Expiration.from(lifetime));

        CacheBenchmark hits = new CacheBenchmark();
        Assert.state(
                Stream.of(hits.facade(), hits.repository(), hits.oursOnRedis(), hits.redisTemplate())
                        .allMatch(berth::equals),
                "A side missed");
        return List.of(
                new Comparison("cache-facade", hit("facade"), hit("repository")),
                new Comparison("cache-redis", hit("oursOnRedis"), hit("redisTemplate")));
    }

    @Override
    public void close() {
        if (application != null) {
            application.close();
        }
    }

    private static Measurement hit(String method) {
        return new JmhMeasurement(CacheBenchmark.class, method);
    }
}
