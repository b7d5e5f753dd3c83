package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.eventually;
import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Gated;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestAws;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequest;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** What is peculiar to SQS, Beanstalkd and failed jobs in DynamoDB. */
class QueueServiceLimitsTest {

    private static final String ORDERED = "ordered.fifo";

    private ConfigurableApplicationContext app;
    private Journal journal;

    @AfterEach
    void stopApp() {
        if (app != null) {
            journal.clear();
            app.close();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SQS", "BEANSTALKD"})
    void aJobOutlastsItsLeaseWhileItsWorkerLives(TestQueue store) {
        start(store, TestQueue.CONNECTION + "retry-after=2s", "laravel.queue.workers.default.concurrency=2");
        Bus.dispatch(new Gated("a", 0));
        journal.awaitEntries("a1");

        await().during(Duration.ofSeconds(Prerequisites.size(3, 7)))
                .atMost(Duration.ofMinutes(1))
                .until(() -> journal.entries().size() == 1);
        journal.gate("a").countDown();
        eventually(() -> assertThat(Queue.size()).isZero());
    }

    @ParameterizedTest
    @CsvSource({"SQS,1100000,1 MiB", "BEANSTALKD,70000,-z option"})
    void aJobOverTheSizeLimitIsRefusedAtDispatch(TestQueue store, int size, String limit) {
        start(store);
        assertThatThrownBy(() -> Bus.dispatch(new Note("x".repeat(size))))
                .isInstanceOf(InvalidPayloadException.class)
                .hasMessageContaining(limit);

        Queue.bulk(Collections.nCopies(12, new Note("\uFFFF" + "x".repeat(60_000))));
        work();
        assertThat(journal.entries()).hasSize(12).containsOnly("\uFFFF" + "x".repeat(60_000));
    }

    @Test
    void sqsCarriesADelayPastFifteenMinutesAtNoCostOfAttempts() {
        start(TestQueue.SQS);
        AtomicReference<SendMessageBatchRequestEntry> sent = new AtomicReference<>();
        SqsClient real = TestAws.on(TestAws.sqsPort(), SqsClient.builder())
                .overrideConfiguration(client -> client.addExecutionInterceptor(new WithoutDelays(sent)))
                .build();
        app.getBeanFactory().registerSingleton("sqs", real);
        Bus.delay(Duration.ofMinutes(40)).dispatch(new Flaky("a", 0, 1));
        assertThat(sent.get().delaySeconds()).isEqualTo(900);

        try (QueueConsumer consumer =
                app.getBean(QueueConnections.class).driver(null).consume(List.of("default"), 1)) {
            QueueApp.travel(Duration.ofMinutes(15));
            assertThat(consumer.reserve(1, Duration.ofSeconds(20))).isEmpty();
            assertThat(sent.get().delaySeconds()).isEqualTo(900);
            QueueApp.travel(Duration.ofMinutes(15));
            assertThat(consumer.reserve(1, Duration.ofSeconds(20))).isEmpty();
            assertThat(sent.get().delaySeconds()).isBetween(590, 600);
        }
        work();
        assertThat(journal.entries()).containsExactly("a1");
        assertThatThrownBy(() -> Bus.onQueue("absent").dispatch(new Note("x")))
                .hasMessageContaining("SQS has no queue");
    }

    @Test
    void aFailureToSendADelayedJobOnCostsNoJobAnAttempt() {
        start(TestQueue.SQS, TestQueue.CONNECTION + "retry-after=1s");
        AtomicBoolean refusing = new AtomicBoolean();
        SqsClient real = TestAws.on(TestAws.sqsPort(), SqsClient.builder())
                .overrideConfiguration(client -> client.addExecutionInterceptor(new RefusingOnce(refusing))
                        .addExecutionInterceptor(new WithoutDelays(new AtomicReference<>())))
                .build();
        app.getBeanFactory().registerSingleton("sqs", real);
        QueueDriver driver = app.getBean(QueueConnections.class).driver(null);
        driver.push("default", List.of("later"), Duration.ofMinutes(20));
        driver.push("default", List.of("now"), Duration.ZERO);
        QueueApp.travel(Duration.ofMinutes(15));
        refusing.set(true);

        assertThat(attemptsOfNext(driver, "default", 2)).containsExactlyInAnyOrder("now#1", "later#1");
        assertThat(refusing).isFalse();
    }

    @Test
    void aFifoJobThatComesBackBeforeItsRetryIsDueKeepsItsAttempts() {
        start(TestQueue.SQS);
        QueueDriver driver = app.getBean(QueueConnections.class).driver(null);
        driver.push(ORDERED, List.of("job"), Duration.ZERO);
        try (QueueConsumer consumer = driver.consume(List.of(ORDERED), 1)) {
            consumer.release(consumer.reserve(1, Duration.ofSeconds(20)).get(0), "job", 1, Duration.ofHours(7));
            QueueApp.travel(Duration.ofHours(7).minusSeconds(1));
            assertThat(consumer.reserve(1, Duration.ofSeconds(20))).isEmpty();
            QueueApp.travel(Duration.ofHours(-1));
            assertThat(consumer.reserve(1, Duration.ofSeconds(20))).isEmpty();
            QueueApp.travel(Duration.ofHours(2));
        }

        assertThat(attemptsOfNext(driver, ORDERED, 1)).containsExactly("job#2");
    }

    private static List<String> attemptsOfNext(QueueDriver driver, String queue, int count) {
        List<String> taken = new ArrayList<>();
        try (QueueConsumer consumer = driver.consume(List.of(queue), count)) {
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                List<ReservedJob> jobs = consumer.reserve(count, Duration.ofSeconds(1));
                jobs.forEach(job -> taken.add(job.payload() + "#" + job.attempts()));
                consumer.delete(jobs);
                return taken.size() == count;
            });
        }
        return taken;
    }

    record Step(String messageGroup, int number, int tries, int maxExceptions, List<Duration> backoff)
            implements ShouldQueue {
        void handle(JobContext job, Journal journal) {
            journal.add(messageGroup + number + "#" + job.attempts());
            Assert.state(job.attempts() == tries, "not yet");
        }
    }

    @Test
    void aFifoQueueKeepsEachGroupInOrderThroughRetries() {
        start(
                TestQueue.SQS,
                "laravel.queue.workers.ordered.queues=" + ORDERED,
                "laravel.queue.workers.ordered.concurrency=4");
        for (int number = 1; number <= 3; number++) {
            Bus.onQueue(ORDERED).dispatch(new Step("甲", number, number == 1 ? 2 : 1, 0, List.of()));
            Bus.onQueue(ORDERED).dispatch(new Step("b", number, 1, 0, List.of()));
        }
        Bus.onQueue(ORDERED).dispatch(new Step("c", 1, 2, 5, List.of(Duration.ofMillis(100))));

        eventually(() -> assertThat(journal.entries()).hasSize(9));
        assertThat(journal.entries())
                .containsSubsequence("甲1#1", "甲1#2", "甲2#1", "甲3#1")
                .containsSubsequence("b1#1", "b2#1", "b3#1")
                .containsSubsequence("c1#1", "c1#2");
        assertThatThrownBy(
                        () -> Bus.onQueue(ORDERED).delay(Duration.ofSeconds(5)).dispatch(new Note("x")))
                .hasMessageContaining("FIFO");
    }

    @Test
    void onBeanstalkdAnyNameIsATubeAndALostConnectionUsesAnAttempt() throws IOException {
        TestQueue store = TestQueue.BEANSTALKD;
        try (TcpProxy proxy = new TcpProxy(store.host(), store.port())) {
            app = QueueApp.start(
                    store.through(proxy, store.create()),
                    "laravel.queue.workers.all.queues=郵件:1",
                    "laravel.queue.workers.all.concurrency=2");
            journal = app.getBean(Journal.class);
            Bus.onQueue("郵件:1").dispatch(new Gated("a", 5));
            journal.awaitEntries("a1");

            proxy.cut();

            // The server may hand the job to the idle connection just before that is cut too.
            eventually(() -> assertThat(journal.entries()).containsAnyOf("a2", "a3"));
            journal.clear();
            eventually(() -> assertThat(app.getBean(QueueManager.class).size(null, "郵件:1"))
                    .isZero());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"database", "dynamodb"})
    void failedJobsAreKeptWholeAndInOrder(String driver) {
        List<String> settings = new ArrayList<>(List.of("laravel.queue.failed.driver=" + driver));
        if (driver.equals("dynamodb")) {
            settings.addAll(TestAws.account(TestAws.dynamoDbPort()));
            settings.add("laravel.queue.failed.table=" + TestAws.createTable("application", "uuid"));
        }
        start(TestQueue.SQLITE, settings.toArray(String[]::new));
        FailedJobs failed = app.getBean(FailedJobs.class);
        String large = "😀青".repeat(100_000);
        failed.log("z", "main", "default", large, new Error("first"));
        FailedJob replaced = failed.find("z").orElseThrow();
        QueueApp.travel(Duration.ofHours(2));
        Bus.dispatch(new Flaky("a", 9, 1));
        work();
        failed.log("z", "main", "default", large, new Error("second"));

        assertThat(failed.forget(replaced)).isFalse();
        assertThat(failed.all().map(job -> job.exception().lines().findFirst().orElseThrow()))
                .containsExactly("java.io.IOException: a broke", "java.lang.Error: second");
        FailedJob newest = failed.latest(Long.MAX_VALUE, 1).get(0);
        assertThat(newest.payload().equals(large)).isTrue();
        assertThat(failed.prune(App.current().clock().instant().minusSeconds(60)))
                .isZero();
        assertThat(Artisan.call(
                                "queue:retry",
                                failed.latest(newest.id(), 5).get(0).uuid())
                        .successful())
                .isTrue();
        assertThat(Queue.size()).isOne();
        assertThat(failed.flush()).isOne();
        assertThat(failed.count()).isZero();
    }

    private void start(TestQueue store, String... settings) {
        app = QueueApp.start(store.create(), settings);
        journal = app.getBean(Journal.class);
    }

    private record RefusingOnce(AtomicBoolean refusing) implements ExecutionInterceptor {

        @Override
        public void beforeExecution(Context.BeforeExecution exchange, ExecutionAttributes attributes) {
            Assert.state(
                    !(exchange.request() instanceof SendMessageBatchRequest && refusing.getAndSet(false)), "refused");
        }
    }

    /** Notes the delay that was asked for, and spares the test the wait. */
    private record WithoutDelays(AtomicReference<SendMessageBatchRequestEntry> sent) implements ExecutionInterceptor {

        @Override
        public SdkRequest modifyRequest(Context.ModifyRequest exchange, ExecutionAttributes attributes) {
            if (exchange.request() instanceof SendMessageBatchRequest batch) {
                sent.set(batch.entries().get(0));
                return batch.toBuilder()
                        .entries(sent.get().toBuilder().delaySeconds(0).build())
                        .build();
            }
            return exchange.request();
        }
    }
}
