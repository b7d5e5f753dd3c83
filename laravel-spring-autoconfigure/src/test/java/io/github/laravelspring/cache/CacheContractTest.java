package io.github.laravelspring.cache;

import static io.github.laravelspring.Helpers.cache;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.ratelimit.RateLimiter;
import io.github.laravelspring.ratelimit.autoconfigure.LaravelRateLimitAutoConfiguration;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.Parallel;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestCacheServers;
import io.github.laravelspring.testsupport.TestDatabase;
import io.github.laravelspring.testsupport.TestRedis;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.StringRedisTemplate;

/** What every store does. Entries expire by the test's clock, or on Redis in real time. */
@ParameterizedClass
@ValueSource(strings = {"array", "file", "redis", "memcached", "dynamodb", "SQLITE", "H2", "POSTGRES", "MARIADB"})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CacheContractTest {

    private static final Duration HOUR = Duration.ofHours(1);

    @Parameter
    String store;

    private ConfigurableApplicationContext context;
    private TravellingClock clock;
    private Duration moment;

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void startApp() {
        context = null;
        boolean database = store.equals(Str.upper(store));
        String driver = database ? "database" : store;
        AnnotationConfigApplicationContext app = new AnnotationConfigApplicationContext();
        TestPropertyValues.of(
                        "laravel.cache.default=" + driver,
                        "laravel.cache.stores.other.driver=" + driver,
                        "laravel.app.name=test-" + UUID.randomUUID(),
                        "laravel.app.storage-path=target/storage-" + UUID.randomUUID(),
                        "laravel.codec.packages=" + getClass().getPackageName())
                .applyTo(app);
        TestPropertyValues.of(TestCacheServers.settings(driver, driver))
                .and(TestCacheServers.settings(driver, "other"))
                .applyTo(app);
        if (database) {
            TestPropertyValues.of(TestDatabase.valueOf(store).create())
                    .and("laravel.database.migrations.on-startup=true")
                    .applyTo(app);
            app.register(DatabaseApp.Database.class);
        } else if (store.equals("redis")) {
            TestRedis.require();
            app.register(TestRedis.class);
        }
        app.register(Components.class);
        app.refresh();
        context = app;
        clock = app.getBean(SpringBackedApplication.class).clock();
        moment = store.equals("redis") ? Duration.ofMillis(300) : Duration.ofMinutes(5);
    }

    @BeforeEach
    void stopTheClock() {
        clock.freezeAt(Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    @AfterEach
    void empty() {
        Cache.flush();
        Cache.store("other").flush();
        cache().getStore().locks().flush();
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stopApp() {
        if (context != null) {
            context.close();
        }
    }

    @Test
    void valuesComeBackAsCopiesOfTheirType() {
        List<Item> items = new ArrayList<>(List.of(new Item("青\n\0", 2)));
        Cache.put("items", items, HOUR);
        items.clear();
        assertThat(Cache.get("items")).isEqualTo(List.of(new Item("青\n\0", 2)));
        assertThat(Cache.pull("items", List.class)).hasSize(1);
        assertThat(Cache.get("items", String.class, "none")).isEqualTo("none");
    }

    @Test
    void anyTextIsAKeyOfItsOwn() {
        List<String> keys = List.of("a", "A", "á", "a ", "../a", "a*", "%", "", "x".repeat(1000), "x".repeat(1001));
        keys.forEach(key -> Cache.forever(key, key));
        assertThat(Cache.many(keys.toArray(String[]::new)).values()).containsExactlyElementsOf(keys);
    }

    @Test
    void anOverwrittenKeyOutlivesItsEarlierLifetime() {
        Cache.put("kept", 1, moment);
        Cache.put("kept", 2, HOUR);
        Cache.put("brief", 1, moment);
        Cache.increment("brief", 0);
        outlast("brief");
        assertThat(Cache.get("kept")).isEqualTo(2);
        assertThat(Cache.add("brief", 3, HOUR)).isTrue();
        Cache.put("kept", 3, Duration.ZERO);
        assertThat(Cache.has("kept")).isFalse();
    }

    @Test
    void addAndIncrementAreAtomic() {
        assertThat(Parallel.run(16, number -> Cache.add("once", number, HOUR))).containsOnlyOnce(true);
        assertThat(Parallel.run(16, number -> Cache.increment("count")))
                .doesNotHaveDuplicates()
                .contains(16L);
        assertThat(Cache.decrement("count", 6)).isEqualTo(10);
    }

    @Test
    void rememberComputesOnceUnderConcurrentMisses() {
        AtomicInteger computations = new AtomicInteger();
        assertThat(Parallel.run(16, number -> Cache.remember("costly", HOUR, computations::incrementAndGet)))
                .containsOnly(1);
    }

    @Test
    void aFailedComputationHoldsNobodyUp() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Cache.rememberForever("costly", () -> {
                    throw new IllegalStateException();
                }));
        assertThat(Cache.lock("remember:costly", HOUR).get()).isTrue();
    }

    @Test
    void flushSparesLocksAndOtherStores() {
        Cache.forever("key", 1);
        Cache.store("other").forever("key", 2);
        Lock lock = Cache.lock("key", HOUR);
        assertThat(lock.get()).isTrue();
        Cache.flush();
        assertThat(Cache.has("key")).isFalse();
        assertThat(Cache.store("other").get("key")).isEqualTo(2);
        assertThat(lock.release()).isTrue();
    }

    @Test
    void flushSparesTheOtherKeysOfARedisServer() {
        assumeTrue(store.equals("redis"));
        StringRedisTemplate redis = new StringRedisTemplate(context.getBean(RedisConnectionFactory.class));
        String application = context.getEnvironment().getProperty("laravel.app.name");
        List<String> keys = List.of(application + ":queues:{default}", application + ":session:1", "x" + application);
        keys.forEach(key -> redis.opsForValue().set(key, "kept", HOUR));
        Cache.forever("key", 1);

        Cache.flush();

        assertThat(redis.delete(keys)).isEqualTo(keys.size());
    }

    @Test
    void onlyItsOwnerReleasesOrRefreshesALock() {
        Lock first = Cache.lock("report", moment);
        assertThat(first.get()).isTrue();
        Cache.put("marker", 1, moment);
        outlast("marker");
        Lock second = Cache.lock("report", HOUR);
        assertThat(second.get()).isTrue();
        assertThat(first.release()).isFalse();
        assertThat(first.refresh()).isFalse();
        assertThat(second.refresh()).isTrue();
        assertThatExceptionOfType(LockTimeoutException.class).isThrownBy(() -> first.block(Duration.ZERO));
        assertThat(Cache.restoreLock("report", second.owner()).release()).isTrue();
    }

    @Test
    void anyoneCanForceALockOpenAndPutSeveralValues() {
        assertThat(Cache.lock("stuck", HOUR).get()).isTrue();
        Cache.lock("stuck", HOUR).forceRelease();
        Cache.putMany(Map.of("a", 1, "b", 2), HOUR);

        assertThat(Cache.lock("stuck", HOUR).get()).isTrue();
        assertThat(Cache.many("a", "b")).isEqualTo(Map.of("a", 1, "b", 2));
    }

    @Test
    void flushingATagEndsEveryEntryThatHasIt() {
        Cache.tags("people", "artists").forever("a", 1);
        Cache.tags("people", "authors").put("b", 2, HOUR);
        Cache.tags("authors").flush();
        assertThat(Cache.tags("artists", "people").increment("a")).isEqualTo(2);
        assertThat(Cache.tags("people", "authors").add("b", 3, HOUR)).isTrue();
        assertThat(Cache.has("a")).isFalse();

        Cache.tags("people").flush();
        assertThat(Cache.tags("people", "artists").has("a")).isFalse();
        assertThat(Artisan.call("cache:prune-stale-tags").output())
                .as("Memcached cannot list its keys, and evicts them itself")
                .startsWith(store.equals("memcached") ? "0 " : "2 ");
    }

    @Test
    void aTagOfVeryManyEntriesIsFlushedAndPruned() {
        assumeTrue(store.equals("redis"));
        int entries = Prerequisites.size(1_200, 500_000);
        CacheRepository tagged = Cache.tags("bulk");
        IntStream.range(0, entries).forEach(number -> tagged.put("key" + number, number, HOUR));

        tagged.flush();

        assertThat(tagged.many("key0", "key" + (entries - 1))).isEmpty();
        assertThat(Artisan.call("cache:prune-stale-tags").output()).startsWith(entries + " ");
    }

    @Test
    void aTagLastsAsLongAsItsLongestEntry() {
        Cache.tags("news").put("long", 1, HOUR);
        Cache.tags("news").put("brief", 1, moment);
        Cache.put("marker", 1, moment);
        outlast("marker");
        assertThat(Cache.tags("news").many("long", "brief")).containsOnlyKeys("long");
        if (!store.equals("redis")) {
            clock.freezeAt(clock.instant().plus(HOUR));
            cache().getStore()
                    .forEachKey(
                            "tag",
                            key -> assertThat(cache().getStore().get(key)).isNull());
        }
    }

    @Test
    void aLimitAdmitsExactlyItsNumberInEachOfFiveWindows() {
        // Each caller that loses a race asks again, which is slow on the stand-in for DynamoDB.
        int callers = store.equals("dynamodb") ? Prerequisites.size(15, 100) : 100;
        for (int window = 0; window < 5; window++) {
            assertThat(Parallel.run(callers, number -> RateLimiter.attempt("door", 10, () -> {})))
                    .filteredOn(allowed -> allowed)
                    .hasSize(10);
            assertThat(RateLimiter.availableIn("door")).isEqualTo(Duration.ofMinutes(1));
            clock.freezeAt(clock.instant().plusSeconds(60));
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void anUnreadableValueIsAMissAndIsDropped(CapturedOutput log) {
        cache().getStore().put("broken", "{not json", HOUR);
        assertThat(Cache.get("broken")).isNull();
        assertThat(Cache.get("broken")).isNull();
        assertThat(cache().getStore().get("broken")).isNull();
        assertThat(log).containsOnlyOnce("counts as missing");
    }

    private void outlast(String key) {
        clock.freezeAt(clock.instant().plus(moment));
        await().pollInSameThread().until(() -> !Cache.has(key));
    }

    record Item(String name, int count) {}

    @ImportAutoConfiguration({
        LaravelFoundationAutoConfiguration.class,
        LaravelConsoleAutoConfiguration.class,
        LaravelCacheAutoConfiguration.class,
        LaravelRateLimitAutoConfiguration.class
    })
    static class Components {}
}
