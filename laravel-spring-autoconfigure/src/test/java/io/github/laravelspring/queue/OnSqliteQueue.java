package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.ConfigurableApplicationContext;

/** One app on the database driver for all methods of a class, for behaviour that no driver has a part in. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnSqliteQueue {

    ConfigurableApplicationContext app;
    Journal journal;
    FailedJobs failedJobs;

    @BeforeAll
    void startApp() {
        app = QueueApp.start(
                TestQueue.SQLITE.create(),
                "laravel.queue.connections.eager.driver=sync",
                "laravel.queue.connections.eager.after-commit=false",
                "laravel.codec.aliases[com.example.OldNote]=" + Jobs.Note.class.getName());
        journal = app.getBean(Journal.class);
        failedJobs = app.getBean(FailedJobs.class);
    }

    @AfterAll
    void stopApp() {
        app.close();
    }

    @AfterEach
    void reset() {
        app.getBean(SpringBackedApplication.class).resetAfterTest();
        journal.clear();
        failedJobs.flush();
        DB.table("jobs").delete();
        Cache.flush();
    }

    String onlyFailure() {
        assertThat(failedJobs.all()).hasSize(1);
        return failedJobs.all().findFirst().orElseThrow().exception();
    }

    String storedPayload() {
        return DB.table("jobs").value("payload", String.class);
    }

    /** Changes the waiting job, as a deploy or an intruder might. */
    void editPayload(String from, String to) {
        assertThat(storedPayload()).contains(from);
        DB.table("jobs").update(Map.of("payload", storedPayload().replace(from, to)));
    }
}
