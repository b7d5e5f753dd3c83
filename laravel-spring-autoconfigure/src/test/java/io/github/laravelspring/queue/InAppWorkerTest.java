package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.encryption.Crypt;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.worker.Workers;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class InAppWorkerTest {

    private static final String DATABASE = "laravel.queue.default=database";
    private static final String WORKER = "laravel.queue.workers.default.concurrency=1";

    @Test
    void aConfiguredWorkerRunsJobsAndRecordsFailures() {
        try (ConfigurableApplicationContext app = QueueApp.start(TestDatabase.SQLITE.create(), DATABASE, WORKER)) {
            DB.transaction(() -> Bus.dispatch(new Note("first")));
            Bus.dispatch(new Flaky("a", 5, 2));

            app.getBean(Journal.class).awaitEntries("first", "a1", "a2", "failed: a broke");
            assertThat(app.getBean(FailedJobs.class).all())
                    .singleElement()
                    .satisfies(failed -> assertThat(failed.exception()).startsWith("java.io.IOException: a broke"));
            QueueApp.eventually(() -> assertThat(Queue.size()).isZero());
        }
    }

    @Test
    void anArtisanCommandStartsNoWorker() {
        try (ConfigurableApplicationContext app =
                QueueApp.start(TestDatabase.SQLITE.create(), DATABASE, WORKER, "laravel.console.running=true")) {
            assertThat(app.getBean(Workers.class).all()).isEmpty();
        }
    }

    @Test
    void aJobThatOutlastsItsLeaseThreeTimesRunsOnceAndNeedsNoCache() {
        String[] settings = {
            DATABASE,
            "laravel.queue.workers.default.concurrency=2",
            "laravel.queue.connections.database.retry-after=2s",
            "laravel.cache.enabled=false"
        };
        try (ConfigurableApplicationContext app = QueueApp.start(TestDatabase.SQLITE.create(), settings)) {
            Journal journal = app.getBean(Journal.class);
            QueueApp.travel(Duration.ZERO);
            Bus.dispatch(new Jobs.Gated("a", 0));
            journal.awaitEntries("a1");

            for (int step = 0; step < 4; step++) {
                QueueApp.travel(Duration.ofMillis(1_500));
                long now = App.current().clock().instant().getEpochSecond();
                QueueApp.eventually(() -> assertThat(DB.table("jobs").value("reserved_at", Long.class))
                        .isEqualTo(now));
            }
            journal.gate("a").countDown();

            QueueApp.eventually(() -> assertThat(Queue.size()).isZero());
            assertThat(journal.entries()).containsExactly("a1");
        }
    }

    /** Takes no notice of interrupts. */
    record Stubborn() implements ShouldQueue {
        void handle(Journal journal) {
            CountDownLatch gate = journal.gate("stubborn");
            journal.add("stubborn");
            while (gate.getCount() > 0) {
                Thread.interrupted();
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    @Test
    void shutdownReleasesUnfinishedJobsWithTheirAttemptsEvenWhenInterrupted() {
        String[] database = TestDatabase.SQLITE.create();
        ConfigurableApplicationContext app = QueueApp.start(
                database,
                DATABASE,
                "laravel.queue.workers.default.concurrency=2",
                "laravel.queue.shutdown-timeout=100ms");
        Journal journal = app.getBean(Journal.class);
        Queue.bulk(List.of(new Jobs.Gated("a", 1), new Stubborn()));
        QueueApp.eventually(() -> assertThat(journal.entries()).hasSize(2));

        app.addApplicationListener(closing -> Thread.currentThread().interrupt());
        app.close();
        Thread.interrupted();
        journal.clear();

        try (ConfigurableApplicationContext next = QueueApp.start(database, DATABASE)) {
            assertThat(DB.table("jobs").get())
                    .allMatch(row -> row.get("reserved_at") == null)
                    .extracting(row -> row.get("attempts", Integer.class))
                    .containsExactly(0, 0);
        }
    }

    @Test
    void aJobThatIgnoresItsTimeoutIsGivenUpAndEndsTheCommand() {
        try (ConfigurableApplicationContext app = QueueApp.start(TestDatabase.SQLITE.create(), DATABASE)) {
            Bus.dispatch(new Stubborn());

            CommandResult result = Artisan.call("queue:work", "--timeout=0.1");
            app.getBean(Journal.class).clear();

            assertThat(result.errorOutput()).contains("ignored its timeout");
            assertThat(app.getBean(FailedJobs.class).all().map(FailedJob::exception))
                    .singleElement()
                    .asString()
                    .contains("TimeoutExceededException", "Stubborn.handle");
        }
    }

    @Test
    void aDeleteThatFailsIsRepeatedButItsJobIsNot() {
        try (ConfigurableApplicationContext app = QueueApp.start(TestDatabase.SQLITE.create(), DATABASE, WORKER)) {
            DB.unprepared("create trigger stuck before delete on jobs begin select raise(abort, 'deadlock'); end");
            Bus.dispatch(new Note("once"));
            QueueApp.eventually(
                    () -> assertThat(app.getBean(Workers.class).all().get(0).problems())
                            .containsKey("delete finished jobs"));

            DB.unprepared("drop trigger stuck");

            QueueApp.eventually(() -> assertThat(Queue.size()).isZero());
            assertThat(app.getBean(Journal.class).entries()).containsExactly("once");
        }
    }

    @Test
    void aWorkerRefusesTheTablesOfALaravelApp() {
        try (ConfigurableApplicationContext app = QueueApp.start(TestDatabase.SQLITE.create(), DATABASE)) {
            DB.table("migrations").insert(Map.of("migration", "2014_10_12_000000_create_users_table", "batch", 1));
            Bus.dispatch(new Note("left alone"));

            assertThat(Artisan.call("queue:work").errorOutput()).contains("laravel.shared-with-php");

            assertThat(DB.table("jobs").value("attempts", Integer.class)).isZero();
        }
    }

    record UsesFacades() implements ShouldQueue {
        void handle() {
            Cache.put("greeting", Crypt.encryptString("hello"));
            Bus.dispatch(new Note(Crypt.decryptString(Cache.get("greeting", String.class))
                    + DB.table("failed_jobs").count()));
        }
    }

    @Test
    void aJobThatWaitsAtStartUpCanUseEveryFacade() {
        String[] database = TestDatabase.SQLITE.create();
        try (ConfigurableApplicationContext other = QueueApp.start(database, DATABASE)) {
            Bus.dispatch(new UsesFacades());

            try (ConfigurableApplicationContext app = QueueApp.start(database, DATABASE, WORKER)) {
                app.getBean(Journal.class).awaitEntries("hello0");
            }
            assertThat(other.getBean(Journal.class).entries()).isEmpty();
        }
    }
}
