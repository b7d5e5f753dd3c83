package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.events.Event;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.events.QueueBusy;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class QueueCommandsTest extends OnSqliteQueue {

    @Test
    void aWorkerStopsAtItsLimits() {
        Queue.bulk(Collections.nCopies(5, new Note("a")));

        Artisan.call("queue:work", "--once");
        assertThat(Queue.size()).isEqualTo(4);
        Artisan.call("queue:work", "--max-jobs=3", "--concurrency=8");
        assertThat(Queue.size()).isOne();
        assertThat(Artisan.call("queue:work", "--queue=other", "--max-time=0.1", "--sleep=0.05")
                        .successful())
                .isTrue();
    }

    @Test
    void theRestartSignalStopsARunningWorkerButNoLaterOne() {
        Artisan.call("queue:restart");
        CompletableFuture<CommandResult> worker =
                CompletableFuture.supplyAsync(() -> Artisan.call("queue:work", "--sleep=0.05"));
        Bus.dispatch(new Note("a"));
        journal.awaitEntries("a");

        Artisan.call("queue:restart");

        assertThat(worker).succeedsWithin(Duration.ofMinutes(1)).matches(CommandResult::successful);
    }

    @Test
    void mistakesAreNamed() {
        assertThat(Artisan.call("queue:work", "sync").errorOutput()).contains("keeps no jobs");
        assertThat(Artisan.call("queue:work", "--tries=many").errorOutput()).contains("--tries takes a whole number");
        assertThat(Artisan.call("queue:work", "--concurrency=0").errorOutput()).contains("concurrency from 1");
        assertThat(Artisan.call("queue:retry", "nothing").errorOutput()).contains("no failed job nothing");
        assertThat(Artisan.call("queue:retry-batch", "nothing").errorOutput()).contains("no batch nothing");
    }

    @Test
    void failedJobsAreDeletedSinglyByAgeOrAltogether() {
        Queue.bulk(Collections.nCopies(2, new Flaky("a", 1, 1)));
        work();
        QueueApp.travel(Duration.ofHours(30));
        Queue.bulk(Collections.nCopies(3, new Flaky("b", 1, 1)));
        work();

        assertThat(Artisan.call("queue:prune-failed", "--hours=48").output()).contains("deleted: 0");
        assertThat(Artisan.call("queue:prune-failed").output()).contains("deleted: 2");
        assertThat(Artisan.call(
                                "queue:forget",
                                failedJobs.all().findFirst().orElseThrow().uuid())
                        .successful())
                .isTrue();
        assertThat(Artisan.call("queue:flush").output()).contains("deleted: 2");
    }

    @Test
    void unfinishedAndCancelledBatchesArePrunedOnRequest() {
        Batch waiting = Bus.batch(new Note("a")).dispatch();
        Batch cancelled = Bus.batch(new Note("b")).dispatch();
        cancelled.cancel();
        QueueApp.travel(Duration.ofHours(30));

        Artisan.call("queue:prune-batches", "--cancelled=24");
        assertThat(Bus.findBatch(cancelled.id())).isEmpty();
        assertThat(Bus.findBatch(waiting.id())).isPresent();
        Artisan.call("queue:prune-batches", "--unfinished=24");
        assertThat(Bus.findBatch(waiting.id())).isEmpty();
    }

    @Test
    void monitoringPublishesAnEventForALongQueue() {
        Event.listen(QueueBusy.class, busy -> journal.add(busy.queue() + busy.size()));
        Queue.bulk(Collections.nCopies(2, new Note("a")));

        assertThat(Artisan.call("queue:monitor", "main:default,other", "--max=2")
                        .output())
                .contains("BUSY", "OK");

        assertThat(journal.entries()).containsExactly("default2");
    }
}
