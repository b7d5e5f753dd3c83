package io.github.laravelspring.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.testsupport.OwnServer;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestAws;
import io.github.laravelspring.testsupport.TestCacheServers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import software.amazon.awssdk.core.SdkResponse;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.BatchWriteItemRequest;
import software.amazon.awssdk.services.dynamodb.model.BatchWriteItemResponse;

/** What is peculiar to Memcached and DynamoDB. */
class CacheServerLimitsTest {

    private static final String SERVERS = "laravel.cache.stores.memcached.servers";

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withUserConfiguration(CacheContractTest.Components.class)
            .withPropertyValues("laravel.app.name=test-" + UUID.randomUUID());

    @Test
    void memcachedKeepsLongLifetimesAndNamesItsItemSize() {
        on("memcached").run(context -> {
            for (int days : List.of(29, 30, 31, 3_000, 20_000, 1_000_000)) {
                Cache.put("key\r\nflush_all", days, Duration.ofDays(days));
                assertThat(Cache.get("key\r\nflush_all")).isEqualTo(days);
            }
            Cache.forever("large", "青".repeat(300_000));
            assertThat(Cache.get("large", String.class)).hasSize(300_000);
            assertThatThrownBy(() -> Cache.forever("huge", "x".repeat(1_100_000)))
                    .hasMessageContaining("1 MB");

            Thread.currentThread().interrupt();
            assertThat(Cache.increment("count")).isOne();
            assertThat(Thread.interrupted()).isTrue();
        });
    }

    @Test
    void memcachedSpreadsKeysByWeightAndOutlivesARestart() {
        try (OwnServer light = OwnServer.memcached()) {
            on("memcached")
                    .withPropertyValues(SERVERS + "[0].weight=300", SERVERS + "[1].port=" + light.port())
                    .run(context -> {
                        String[] keys = IntStream.range(0, 1_000)
                                .mapToObj(number -> "key" + number)
                                .toArray(String[]::new);
                        Stream.of(keys).forEach(key -> Cache.forever(key, 1));

                        light.close();
                        assertThatThrownBy(() -> Cache.many(keys))
                                .hasMessageContaining("Memcached at 127.0.0.1:" + light.port());
                        light.start();
                        assertThat(Cache.many(keys)).hasSizeBetween(660, 840);

                        Stream.of(keys).forEach(key -> Cache.forever(key, 1));
                        Cache.flush();
                        assertThat(Cache.many(keys)).isEmpty();
                    });
        }
    }

    @Test
    void memcachedIsReachedByAUnixSocket(@TempDir Path folder) throws IOException {
        Path socket = folder.resolve("memcached.sock");
        Process server = new ProcessBuilder(
                        Prerequisites.requireProgram("memcached").toString(),
                        "-s",
                        socket.toString(),
                        "-u",
                        System.getProperty("user.name"))
                .start();
        try {
            runner.withPropertyValues("laravel.cache.default=memcached", SERVERS + "[0].host=" + socket)
                    .run(context -> await().pollInSameThread()
                            .atMost(Duration.ofMinutes(1))
                            .ignoreExceptions()
                            .until(() -> Cache.increment("count") > 1));
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void aSilentMemcachedTimesOut() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            runner.withPropertyValues(
                            SERVERS + "[0].port=" + silent.getLocalPort(),
                            "laravel.cache.stores.memcached.timeout=50ms")
                    .run(context -> assertThatThrownBy(
                                    () -> Cache.store("memcached").get("key"))
                            .hasMessageContaining("No answer in 50 ms"));
        }
    }

    @Test
    void dynamoDbFlushesPastAPageAndRepeatsWhatWasHandedBack() {
        AtomicInteger batches = new AtomicInteger();
        ExecutionInterceptor throttle = new ExecutionInterceptor() {
            @Override
            public SdkResponse modifyResponse(Context.ModifyResponse exchange, ExecutionAttributes attributes) {
                return exchange.request() instanceof BatchWriteItemRequest batch && batches.incrementAndGet() == 1
                        ? BatchWriteItemResponse.builder()
                                .unprocessedItems(batch.requestItems())
                                .build()
                        : exchange.response();
            }
        };
        on("dynamodb")
                .withPropertyValues(
                        "laravel.cache.stores.dynamodb.key-attribute=id",
                        "laravel.cache.stores.dynamodb.table=" + TestAws.createTable("id"))
                .withBean(
                        DynamoDbClient.class,
                        () -> TestAws.on(TestAws.dynamoDbPort(), DynamoDbClient.builder())
                                .overrideConfiguration(client -> client.addExecutionInterceptor(throttle))
                                .build())
                .run(context -> {
                    String[] keys = IntStream.range(0, 30)
                            .mapToObj(number -> "key" + number)
                            .toArray(String[]::new);
                    Stream.of(keys).forEach(key -> Cache.forever(key, "x".repeat(40_000)));

                    Cache.flush();

                    assertThat(Cache.many(keys)).isEmpty();
                    assertThat(batches)
                            .as("25 and 2 of the first megabyte, one repeat, and the second page")
                            .hasValueGreaterThanOrEqualTo(3);
                    assertThatThrownBy(() -> Cache.forever("huge", "x".repeat(500_000)))
                            .hasMessageContaining("400 KB");
                });
    }

    @Test
    void dynamoDbNamesAMissingTableOrJar() {
        on("dynamodb")
                .withPropertyValues("laravel.cache.stores.dynamodb.table=absent")
                .run(context -> assertThatThrownBy(() -> Cache.get("key"))
                        .hasMessageContainingAll("\"absent\"", "partition key \"key\""));
        runner.withPropertyValues("laravel.cache.default=dynamodb")
                .withClassLoader(new FilteredClassLoader("software.amazon"))
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("software.amazon.awssdk:dynamodb"));
    }

    @Test
    void dynamoDbNamesTheKeyThatATableLacks() {
        on("dynamodb")
                .withPropertyValues("laravel.cache.stores.dynamodb.table=" + TestAws.createTable("id"))
                .run(context -> {
                    assertThatThrownBy(() -> Cache.get("key"))
                            .hasMessageContainingAll("another key", "partition key \"key\"");
                    assertThatThrownBy(() -> Cache.forever("key", 1))
                            .hasMessageContainingAll("another key", "partition key \"key\"");
                });
    }

    private ApplicationContextRunner on(String driver) {
        return runner.withPropertyValues(
                        TestCacheServers.settings(driver, driver).toArray(String[]::new))
                .withPropertyValues("laravel.cache.default=" + driver);
    }
}
