package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.queue.Jobs.Gated;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.worker.Workers;
import io.github.laravelspring.testsupport.Jvm;
import io.github.laravelspring.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

/** Workers that die, and servers that go away. */
class QueueFaultsTest {

    private static final String WORKER = "laravel.queue.workers.default.";

    /** A worker process. */
    public static void main(String[] properties) {
        QueueApp.start(properties);
    }

    record Tally(String file, int number, int tries) implements ShouldQueue {
        void handle() throws IOException {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            Files.writeString(Path.of(file), number + "\n", StandardOpenOption.APPEND);
        }
    }

    static Stream<TestQueue> killedStores() {
        return Stream.of(
                        TestQueue.POSTGRES,
                        TestQueue.REDIS,
                        TestQueue.RABBITMQ,
                        TestQueue.MARIADB,
                        TestQueue.BEANSTALKD,
                        TestQueue.SQS)
                .limit(Prerequisites.size(3, 6));
    }

    @ParameterizedTest
    @MethodSource("killedStores")
    void noJobIsLostToKilledWorkersAndCutConnections(TestQueue store, @TempDir Path directory) throws Exception {
        int jobs = Prerequisites.size(400, 10_000);
        int kills = Prerequisites.size(1, 4);
        Path tally = Files.createFile(directory.resolve("tally"));
        String[] properties = with(store.create(), TestQueue.CONNECTION + "retry-after=2s");
        try (ConfigurableApplicationContext app = QueueApp.start(properties);
                TcpProxy proxy = new TcpProxy(store.host(), store.port())) {
            Queue.bulk(IntStream.range(0, jobs)
                    .mapToObj(number -> new Tally(tally.toString(), number, 0))
                    .toList());
            String[] worker = with(store.through(proxy, properties), WORKER + "concurrency=8");
            for (int kill = 0; kill < kills; kill++) {
                Process process = spawn(worker, directory);
                try {
                    awaitMore(tally, jobs / 20);
                    proxy.cut();
                    awaitMore(tally, jobs / 20);
                } finally {
                    process.destroyForcibly().waitFor();
                }
            }
            assertThat(done(tally))
                    .as("jobs done when the last process was killed")
                    .isLessThan(jobs);

            try (ConfigurableApplicationContext survivor = QueueApp.start(properties, WORKER + "concurrency=40")) {
                eventually(() -> assertThat(done(tally)).isEqualTo(jobs));
                eventually(() -> assertThat(Queue.size()).isZero());
            } finally {
                store.remove(app, "default");
            }
            assertThat(app.getBean(FailedJobs.class).all()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRES", "REDIS", "RABBITMQ", "BEANSTALKD", "SQS"})
    void workersReportAnOutageAndResumeUnaided(TestQueue store) throws IOException {
        String[] properties = store.create();
        try (TcpProxy proxy = new TcpProxy(store.host(), store.port());
                ConfigurableApplicationContext app =
                        QueueApp.start(store.through(proxy, properties), WORKER + "sleep=50ms")) {
            HealthIndicator health = app.getBean("queueHealthIndicator", HealthIndicator.class);
            Bus.dispatch(new Note("before"));
            app.getBean(Journal.class).awaitEntries("before");
            eventually(() -> assertThat(app.getBean(Workers.class).all().get(0).runningJobs())
                    .isZero());

            proxy.refuse(true);
            proxy.cut();
            eventually(() -> assertThat(health.health().getStatus()).isEqualTo(Status.DOWN));
            await().during(Duration.ofSeconds(Prerequisites.size(0, 60)))
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> health.health().getStatus().equals(Status.DOWN));
            proxy.refuse(false);

            await().atMost(Duration.ofMinutes(2))
                    .until(() -> health.health().getStatus().equals(Status.UP));
            Bus.dispatch(new Note("after"));
            eventually(() -> assertThat(app.getBean(Journal.class).entries()).contains("after"));
            app.getBean(Workers.class).stop();
            store.remove(app, "default");
        }
    }

    @Test
    void onRabbitALostChannelCountsAsAnAttemptUntilTheTriesRunOut() throws IOException {
        TestQueue store = TestQueue.RABBITMQ;
        String[] properties = store.create();
        try (TcpProxy proxy = new TcpProxy(store.host(), store.port());
                ConfigurableApplicationContext app =
                        QueueApp.start(store.through(proxy, properties), WORKER + "concurrency=3")) {
            Journal journal = app.getBean(Journal.class);
            Bus.dispatch(new Gated("a", 2));
            journal.awaitEntries("a1");
            proxy.cut();
            journal.awaitEntries("a1", "a2");
            proxy.cut();

            eventually(() -> assertThat(app.getBean(FailedJobs.class).all().map(FailedJob::exception))
                    .singleElement()
                    .asString()
                    .contains("MaxAttemptsExceededException"));
            assertThat(journal.entries()).containsExactly("a1", "a2");
            journal.clear();
            app.getBean(Workers.class).stop();
            store.remove(app, "default");
        }
    }

    @Test
    void onRabbitDistinctDelaysShareAFewQueuesAndAllArrive() {
        TestQueue store = TestQueue.RABBITMQ;
        try (ConfigurableApplicationContext app = QueueApp.start(store.create(), WORKER + "concurrency=4")) {
            IntStream.range(0, 40)
                    .forEach(
                            step -> Bus.delay(Duration.ofMillis(1 + 43L * step)).dispatch(new Note("delay" + step)));
            eventually(() -> assertThat(app.getBean(Journal.class).entries()).hasSize(40));

            String ladder = app.getEnvironment().getProperty(TestQueue.CONNECTION + "prefix") + "default.delay.";
            RabbitAdmin broker = new RabbitAdmin(app.getBean(ConnectionFactory.class));
            assertThat(IntStream.range(0, 6).filter(step -> broker.getQueueInfo(ladder + step) != null))
                    .containsExactly(0, 1, 2);
            app.getBean(Workers.class).stop();
            store.remove(app, "default");
        }
    }

    private static String[] with(String[] properties, String... more) {
        return StringUtils.concatenateStringArrays(properties, more);
    }

    private static Process spawn(String[] properties, Path directory) throws IOException {
        return Jvm.running(QueueFaultsTest.class, List.of(), properties)
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("worker.log").toFile())
                .start();
    }

    private static void awaitMore(Path tally, int count) throws IOException {
        long target = done(tally) + count;
        eventually(() -> assertThat(done(tally)).isGreaterThanOrEqualTo(target));
    }

    private static long done(Path tally) throws IOException {
        return Files.readAllLines(tally).stream().distinct().count();
    }
}
