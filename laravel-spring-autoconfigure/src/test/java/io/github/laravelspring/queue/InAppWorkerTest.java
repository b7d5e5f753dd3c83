package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.encryption.Crypt;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.worker.Workers;
import io.github.laravelspring.testsupport.TestDatabase;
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
