package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.eventually;
import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Gated;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.Jobs.Unique;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.worker.Worker;
import io.github.laravelspring.queue.worker.Workers;
import io.github.laravelspring.testsupport.Prerequisites;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.springframework.util.Assert;

/** What every driver must do. */
class QueueContractTest extends OnEveryQueue {

    @Test
    void jobsRunInOrderWithTheirTextIntact() {
        String awkward = "\"'; drop table jobs; -- 1#佇列😀\n\0";
        Queue.bulk(List.of(new Note("a"), new Note(awkward)));
        Bus.dispatch(new Note("c"));
        assertThat(Queue.size()).isEqualTo(3);

        assertThat(work()).contains("DONE", Note.class.getName());

        assertThat(journal.entries()).containsExactly("a", awkward, "c");
        assertThat(Queue.size()).isZero();
    }

    @Test
    void theMoreUrgentQueueGoesFirst() {
        Queue.bulk(List.of(new Note("low1"), new Note("low2")));
        Bus.onQueue("high").dispatch(new Note("high1"));

        startWorker(1, "high", "default");
        journal.awaitEntries("high1", "low1", "low2");
        Bus.onQueue("high").dispatch(new Note("high2"));

        journal.awaitEntries("high1", "low1", "low2", "high2");
    }

    @Test
    void aShortDelayOvertakesALongOneWhichCanBeCleared() {
        Bus.delay(Duration.ofHours(1)).dispatch(new Note("late"));
        Instant start = Instant.now();
        Bus.delay(Duration.ofMillis(700)).dispatch(new Note("soon"));
        startWorker(1);

        journal.awaitEntries("soon");

        assertThat(Duration.between(start, Instant.now())).isGreaterThanOrEqualTo(Duration.ofMillis(699));
        eventually(() -> assertThat(Queue.size()).isOne());
        assertThat(Artisan.call("queue:clear", "--force").output()).contains("Jobs deleted: 1");
        assertThat(Queue.size()).isZero();
    }

    @Test
    void aJobThatKeepsThrowingFailsAndCanBeRetried() {
        Bus.dispatch(new Flaky("a", 9, 2));
        work();
        FailedJob failed = failedJobs.all().findFirst().orElseThrow();
        assertThat(Artisan.call("queue:failed").output()).contains(failed.uuid(), "a broke");

        journal.gate("a").countDown();
        assertThat(Artisan.call("queue:retry", failed.uuid()).successful()).isTrue();
        work();

        assertThat(journal.entries()).containsExactly("a1", "a2", "failed: a broke", "a1");
        assertThat(failedJobs.all()).isEmpty();
    }

    record Erratic(int tries, int maxExceptions) implements ShouldQueue {
        void handle(JobContext job, Journal journal) {
            journal.add("attempt" + job.attempts());
            if (job.attempts() % 2 == 0) {
                throw new IllegalStateException("null \0 character");
            }
            job.release();
        }
    }

    @Test
    void releasesCountAsAttemptsButNotAsExceptions() {
        Bus.dispatch(new Erratic(25, 2));

        work();

        assertThat(journal.entries()).containsExactly("attempt1", "attempt2", "attempt3", "attempt4");
        assertThat(failedJobs.all()).hasSize(1);
    }

    record Slow(Duration timeout, boolean failOnTimeout, int tries) implements ShouldQueue {
        void handle(JobContext job, Journal journal) throws InterruptedException {
            journal.add("slow" + job.attempts());
            journal.gate("never").await();
        }

        @Override
        public void failed(Throwable exception) {
            Journal.note(exception.getClass().getSimpleName());
        }
    }

    @Test
    void aTimeoutInterruptsTheJob() {
        Bus.dispatch(new Slow(Duration.ofMillis(50), false, 2));
        work();
        Bus.dispatch(new Slow(Duration.ofMillis(50), true, 2));
        work();

        assertThat(journal.entries())
                .containsExactly("slow1", "slow2", "TimeoutExceededException", "slow1", "TimeoutExceededException");
    }

    @Test
    void whatCannotBeReadFailsOnceWithItsTextAndTheNextJobRuns() {
        List<String> texts = List.of(
                "{not json 😀",
                "{\"uuid\":\"1\",\"job\":\"Illuminate\\\\Queue\\\\CallQueuedHandler@call\",\"data\":{\"command\":\"O:3:\\\"Foo\\\":0:{}\"}}",
                "{\"v\":1,\"uuid\":\"2\",\"displayName\":\"Gone\",\"command\":\"{\\\"v\\\":1,\\\"value\\\":[\\\"io.github.laravelspring.queue.Gone\\\",{}]}\"}");
        texts.forEach(Queue::pushRaw);
        Bus.dispatch(new Note("next"));

        work("--tries=3");

        assertThat(failedJobs.all().map(FailedJob::payload)).containsExactlyElementsOf(texts);
        assertThat(failedJobs.all().map(FailedJob::exception).toList().get(2)).contains("laravel.codec.aliases");
        assertThat(journal.entries()).containsExactly("next");
    }

    @Test
    void workersSeeNothingOfAnOpenOrRolledBackTransaction() {
        DB.transaction(() -> {
            Bus.dispatch(new Note("kept"));
            assertThatThrownBy(() -> DB.transaction(() -> {
                        Bus.dispatch(new Note("undone"));
                        Bus.dispatch(new Unique("unique"));
                        throw new IllegalStateException();
                    }))
                    .isInstanceOf(IllegalStateException.class);
            assertThat(CompletableFuture.supplyAsync(Queue::size).join()).isZero();
            assertThat(Queue.size()).isEqualTo(store.isDatabase() ? 1 : 0);
        });
        Bus.dispatch(new Unique("unique"));

        work();

        assertThat(journal.entries()).containsExactly("kept", "unique");
    }

    record Careless(boolean throwing, int tries) implements ShouldQueue {
        void handle(JobContext job, Journal journal) {
            journal.add("careless" + job.attempts());
            DB.beginTransaction();
            Bus.dispatch(new Note("uncommitted"));
            Assert.state(!throwing, "broke");
        }
    }

    @Test
    void aTransactionThatAJobLeavesOpenIsRolledBackAndSwallowsNoResult() {
        Queue.bulk(List.of(new Careless(true, 2), new Careless(false, 1), new Note("next")));

        work();

        assertThat(journal.entries()).containsExactlyInAnyOrder("careless1", "careless2", "careless1", "next");
        assertThat(failedJobs.all().map(FailedJob::exception))
                .hasSize(2)
                .anyMatch(trace -> trace.contains("broke"))
                .anyMatch(trace -> trace.contains("left open"));
        assertThat(Queue.size()).isZero();
    }

    @Test
    void aUniqueJobWaitsOnceAndCanBeDispatchedAgainAfterwards() {
        Queue.bulk(List.of(new Unique("a"), new Unique("a"), new Unique("b")));
        work();
        Bus.dispatch(new Unique("a"));
        work();

        assertThat(journal.entries()).containsExactly("a", "b", "a");
    }

    record Surroundings() implements ShouldQueue {
        void handle(Journal journal) {
            journal.add(App.getLocale() + " " + MDC.get("request"));
            App.setLocale("fr");
            MDC.put("request", "leaked");
        }
    }

    @Test
    void theLocaleAndLogContextFollowAJobAndEndWithIt() {
        try (ExecutionScope scope = App.current().openScope();
                MDC.MDCCloseable request = MDC.putCloseable("request", "r1")) {
            App.setLocale("zh_TW");
            Bus.dispatch(new Surroundings());
        }
        Bus.dispatch(new Surroundings());

        work();

        assertThat(journal.entries()).containsExactly("zh_TW r1", "en null");
    }

    record Secret(String text) implements ShouldQueue, ShouldBeEncrypted {
        void handle(JobContext job, Journal journal) {
            journal.add(text + " " + job.payload().contains(text));
        }
    }

    @Test
    void aChainRunsInOrderUntilAJobFails() {
        String captured = "lambda";
        Bus.chain(
                        new Secret("hush-hush"),
                        Bus.closure(() -> Journal.note(captured)),
                        new Flaky("a", 1, 1),
                        new Note("never"))
                .catching(exception -> Journal.note("caught: " + exception.getMessage()))
                .onQueue("high")
                .dispatch();

        work("--queue=high");

        assertThat(journal.entries())
                .containsExactly("hush-hush false", "lambda", "a1", "failed: a broke", "caught: a broke");
    }

    record Loader(int count) implements ShouldQueue {
        void handle(JobContext job) {
            job.batch().add(Collections.nCopies(count, new Note("row")));
        }
    }

    record Tell(String text) implements BatchCallback {
        @Override
        public void handle(Batch batch) {
            Journal.note(text + " " + batch.progress() + " " + batch.failedJobs());
        }
    }

    @Test
    void aBatchCountsEveryJobAndCallsBackOnce() {
        Batch batch = Bus.batch(new Loader(20), new Loader(20))
                .name("import")
                .then(new Tell("then"))
                .finallyDo(new Tell("finally"))
                .dispatch();
        assertThat(batch.progress()).isZero();

        work("--concurrency=4");

        assertThat(journal.entries()).hasSize(42).endsWith("then 100 0", "finally 100 0");
        assertThat(batch.fresh().toMap())
                .containsEntry("name", "import")
                .containsEntry("totalJobs", 42)
                .containsEntry("pendingJobs", 0);
        QueueApp.travel(Duration.ofHours(25));
        Artisan.call("queue:prune-batches");
        assertThat(Bus.findBatch(batch.id())).isEmpty();
    }

    @Test
    void aFailedChainSettlesItsRestAndARetryCompletesTheBatch() {
        Batch batch = Bus.batch()
                .addChain(new Flaky("a", 9, 1), new Note("rest"))
                .allowFailures()
                .then(new Tell("then"))
                .catching((failing, exception) -> Journal.note("caught"))
                .finallyDo(new Tell("finally"))
                .dispatch();
        work();
        journal.gate("a").countDown();

        Artisan.call("queue:retry-batch", batch.id());
        work();

        assertThat(journal.entries())
                .containsExactly("a1", "caught", "finally 100 1", "failed: a broke", "a1", "rest", "then 100 0");
    }

    @Test
    void manyWorkersRunEachJobOnce() {
        List<String> names = IntStream.range(0, Prerequisites.size(200, 10_000))
                .mapToObj(Integer::toString)
                .toList();
        Queue.bulk(names.stream().map(Note::new).toList());

        IntStream.range(0, 10).forEach(index -> startWorker(1 + index % 2));

        eventually(() -> assertThat(journal.entries().size()).isGreaterThanOrEqualTo(names.size()));
        app.getBean(Workers.class).stop();
        assertThat(journal.entries().stream().sorted().toList())
                .isEqualTo(names.stream().sorted().toList());
        assertThat(Queue.size()).isZero();
    }

    @Test
    void aStoppingWorkerFinishesItsJobAndCostsTheOthersNoAttempt() {
        Queue.bulk(List.of(new Gated("a", 1), new Flaky("b", 0, 1)));
        Worker worker = startWorker(1);
        journal.awaitEntries("a1");

        journal.gate("a").countDown();
        app.getBean(Workers.class).dismiss(worker);
        work();

        assertThat(journal.entries()).containsExactly("a1", "b1");
        assertThat(failedJobs.all()).isEmpty();
    }

    @Test
    void aLeaseHoldsWhileItIsRenewedAndNoLonger() {
        assumeFalse(store == TestQueue.RABBITMQ, "A channel holds a message, not a lease");
        assumeFalse(store == TestQueue.SQS || store == TestQueue.BEANSTALKD, "The server's clock ends the lease");
        QueueDriver driver = app.getBean(QueueConnections.class).driver(null);
        Queue.pushRaw("job");
        try (QueueConsumer first = driver.consume(List.of("default"), 1);
                QueueConsumer second = driver.consume(List.of("default"), 1)) {
            List<ReservedJob> held = first.reserve(1, Duration.ZERO);
            for (int minute = 0; minute < 5; minute++) {
                QueueApp.travel(Duration.ofMinutes(1));
                assertThat(second.reserve(1, Duration.ZERO)).isEmpty();
                first.renew(held);
            }
            QueueApp.travel(Duration.ofSeconds(92));
            List<ReservedJob> taken = second.reserve(1, Duration.ZERO);
            first.release(held.get(0), "job", 1, Duration.ZERO);

            assertThat(taken).extracting(ReservedJob::attempts).containsExactly(2);
            assertThat(first.reserve(1, Duration.ZERO)).isEmpty();
            second.delete(taken);
        }
    }
}
