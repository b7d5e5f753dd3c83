package io.github.laravelspring.cache.autoconfigure;

import static io.github.laravelspring.Helpers.cache;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.CacheEvent;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.store.ArrayStore;
import io.github.laravelspring.cache.store.NullStore;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.ratelimit.RateLimits;
import io.github.laravelspring.ratelimit.autoconfigure.LaravelRateLimitAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.event.EventListener;
import org.springframework.data.redis.core.StringRedisTemplate;

class LaravelCacheAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelConsoleAutoConfiguration.class,
                    LaravelCacheAutoConfiguration.class,
                    LaravelRateLimitAutoConfiguration.class));

    @Test
    void defaultsToMemoryAndLeavesSpringsCachingAlone() {
        runner.run(context -> {
            assertThat(cache().getStore()).isInstanceOf(ArrayStore.class);
            assertThat(context).hasSingleBean(RateLimits.class).doesNotHaveBean(CacheManager.class);
        });
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.cache.enabled=false")
                .run(context -> assertThat(context)
                        .doesNotHaveBean(CacheRepository.class)
                        .doesNotHaveBean(RateLimits.class));
        runner.withPropertyValues("laravel.rate-limit.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(RateLimits.class));
    }

    @Test
    void backsOffForTheApplicationsBean() {
        CacheRepository own = Mockito.mock(CacheRepository.class);
        runner.withBean(CacheRepository.class, () -> own)
                .run(context ->
                        assertThat(context).getBean(CacheRepository.class).isSameAs(own));
    }

    @Test
    void namesAMissingDependencyAndAnUnknownDriver() {
        runner.withPropertyValues("laravel.cache.default=redis")
                .withClassLoader(new FilteredClassLoader(StringRedisTemplate.class))
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("spring-boot-starter-data-redis"));
        runner.withPropertyValues("laravel.cache.stores.fast.driver=fiel")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("fiel"));
    }

    @Test
    void takesADriverOfTheApplicationsOwn() {
        runner.withPropertyValues("laravel.cache.default=void", "laravel.cache.stores.void.options.any=1")
                .withBean(VoidProvider.class)
                .run(context -> {
                    Cache.forever("key", 1);
                    assertThat(Cache.has("key")).isFalse();
                });
    }

    @Test
    void publishesEventsAndObeysCommands() {
        runner.withBean(Recorder.class).run(context -> {
            Cache.rememberForever("key", () -> 1);
            Cache.get("key");
            Artisan.call("cache:forget", "key");
            assertThat(context.getBean(Recorder.class).events)
                    .containsExactly(
                            new CacheEvent.CacheMissed("array", "key"),
                            new CacheEvent.KeyWritten("array", "key", 1),
                            new CacheEvent.CacheHit("array", "key", 1),
                            new CacheEvent.KeyForgotten("array", "key"));
        });
    }

    @Test
    void cacheableSharesTheStoreOnRequest() {
        runner.withPropertyValues("laravel.cache.cache-manager=true")
                .withUserConfiguration(Prices.class)
                .run(context -> {
                    Prices prices = context.getBean(Prices.class);
                    assertThat(List.of(
                                    prices.of("tea"),
                                    prices.of("tea"),
                                    Cache.tags("prices").get("tea")))
                            .containsOnly(1);
                    Artisan.call("cache:clear", "--tags=prices");
                    assertThat(prices.of("tea")).isEqualTo(2);
                });
    }

    static class VoidProvider extends ServiceProvider {
        void boot() {
            Cache.extend("void", settings -> new NullStore());
        }
    }

    static class Recorder {
        final List<CacheEvent> events = new ArrayList<>();

        @EventListener
        void record(CacheEvent event) {
            events.add(event);
        }
    }

    @EnableCaching
    static class Prices {
        private int calls;

        @Cacheable("prices")
        public int of(String product) {
            return ++calls;
        }
    }
}
