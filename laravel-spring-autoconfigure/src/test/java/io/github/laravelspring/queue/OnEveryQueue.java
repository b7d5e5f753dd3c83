package io.github.laravelspring.queue;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.queue.worker.Worker;
import io.github.laravelspring.queue.worker.WorkerLimits;
import io.github.laravelspring.queue.worker.WorkerSettings;
import io.github.laravelspring.queue.worker.Workers;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs a test class once on each queue store, with one app for all of its methods. */
@ParameterizedClass
@EnumSource(TestQueue.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnEveryQueue {

    @Parameter
    TestQueue store;

    ConfigurableApplicationContext app;
    Journal journal;
    FailedJobs failedJobs;

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void startApp() {
        app = null;
        app = QueueApp.start(store.create());
        journal = app.getBean(Journal.class);
        failedJobs = app.getBean(FailedJobs.class);
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stopApp() {
        if (app != null) {
            store.remove(app, "default", "high");
            app.close();
        }
    }

    @AfterEach
    void reset() {
        journal.clear();
        Workers workers = app.getBean(Workers.class);
        workers.all().forEach(workers::dismiss);
        app.getBean(SpringBackedApplication.class).resetAfterTest();
        failedJobs.flush();
        Cache.flush();
    }

    /** Starts a worker that runs until the test ends. */
    Worker startWorker(int concurrency, String... queues) {
        WorkerSettings settings = new WorkerSettings(
                null, List.of(queues), concurrency, 1, List.of(), Duration.ZERO, Duration.ofMillis(50));
        return app.getBean(Workers.class)
                .launch("default", settings, new WorkerLimits(Long.MAX_VALUE, false, false, () -> false, () -> false));
    }
}
