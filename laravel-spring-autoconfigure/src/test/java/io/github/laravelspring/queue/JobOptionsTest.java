package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.travel;
import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.events.JobProcessing;
import io.github.laravelspring.queue.events.Looping;
import io.github.laravelspring.queue.middleware.RateLimited;
import io.github.laravelspring.queue.middleware.SkipIfBatchCancelled;
import io.github.laravelspring.queue.middleware.ThrottlesExceptions;
import io.github.laravelspring.queue.middleware.WithoutOverlapping;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimiter;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.Assert;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import tools.jackson.databind.json.JsonMapper;

class JobOptionsTest extends OnSqliteQueue {

    record Hopeless(List<Duration> backoff, Duration patience) implements ShouldQueue {
        void handle(JobContext job, Journal journal) {
            journal.add("attempt" + job.attempts());
            throw new IllegalStateException();
        }

        @Override
        public Instant retryUntil() {
            return App.current().clock().instant().plus(patience);
        }
    }

    @Test
    void backoffStepsRepeatUntilTheDeadlineWhichARetryRenews() {
        Bus.dispatch(new Hopeless(List.of(Duration.ofMinutes(1), Duration.ofMinutes(5)), Duration.ofMinutes(14)));
        List<Integer> attempts = new ArrayList<>();
        for (int step = 0; step < 7; step++) {
            work();
            attempts.add(journal.entries().size());
            travel(Duration.ofMinutes(3));
        }

        assertThat(attempts).containsExactly(1, 2, 2, 3, 3, 3, 3);
        assertThat(onlyFailure()).contains("MaxAttemptsExceededException");
        Artisan.call("queue:retry", "--queue=default");
        work();
        assertThat(journal.entries()).hasSize(4);
    }

    record Guarded(String kind, boolean throwing) implements ShouldQueue {
        void handle(Journal journal) {
            journal.add(kind);
            Assert.state(!throwing, "thrown");
        }

        @Override
        public int tries() {
            return 0;
        }

        @Override
        public List<JobMiddleware> middleware() {
            return List.of(
                    switch (kind) {
                        case "limited" -> new RateLimited("exports");
                        case "dropped" -> new RateLimited("exports").dontRelease();
                        case "throttled" -> new ThrottlesExceptions(2, Duration.ofMinutes(10)).by("api");
                        default -> new SkipIfBatchCancelled();
                    });
        }
    }

    @Test
    void rateLimitedJobsWaitForTheWindowOrAreDropped() {
        RateLimiter.define("exports", (Guarded job) -> Limit.perHour(1).by(job.kind()));
        Queue.bulk(Stream.of("limited", "limited", "dropped", "dropped")
                .map(kind -> new Guarded(kind, false))
                .toList());

        work();
        assertThat(journal.entries()).containsExactly("limited", "dropped");
        travel(Duration.ofMinutes(61));
        work();

        assertThat(journal.entries()).containsExactly("limited", "dropped", "limited");
        assertThat(Queue.size()).isZero();
    }

    @Test
    void repeatedExceptionsPauseAJobUntilTheWindowEnds() {
        Bus.dispatch(new Guarded("throttled", true));

        work();
        assertThat(journal.entries()).hasSize(2);
        travel(Duration.ofMinutes(11));
        work();

        assertThat(journal.entries()).hasSize(4);
        assertThat(failedJobs.all()).isEmpty();
    }

    @Test
    void theLockAgainstOverlapExpires() {
        WithoutOverlapping lock = new WithoutOverlapping(7).expireAfter(Duration.ofMinutes(1));

        lock.handle(new FakeJobContext(new Note("a")), () -> {
            lock.handle(new FakeJobContext(new Note("b")), () -> journal.add("early"));
            travel(Duration.ofMinutes(2));
            lock.handle(new FakeJobContext(new Note("c")), () -> journal.add("late"));
        });

        assertThat(journal.entries()).containsExactly("late");
    }

    @Test
    void overlappingJobsAreReleasedOrDropped() {
        WithoutOverlapping lock = new WithoutOverlapping(7).releaseAfter(Duration.ofMinutes(1));
        FakeJobContext sameClass = new FakeJobContext(new Note("b"));
        FakeJobContext dropped = new FakeJobContext(new Flaky("c", 0, 1));

        lock.handle(new FakeJobContext(new Note("a")), () -> {
            lock.handle(sameClass, () -> journal.add("same class"));
            lock.handle(new FakeJobContext(new Flaky("d", 0, 1)), () -> journal.add("other class"));
        });
        lock.shared()
                .handle(
                        new FakeJobContext(new Note("a")),
                        () -> lock.shared().dontRelease().handle(dropped, () -> journal.add("shared")));
        lock.handle(new FakeJobContext(new Note("a")), () -> journal.add("afterwards"));

        assertThat(journal.entries()).containsExactly("other class", "afterwards");
        assertThat(sameClass.releaseDelay()).hasMinutes(1);
        assertThat(dropped.isReleased()).isFalse();
    }

    @Test
    void aFailureCancelsTheBatchAndSkippedOrRepeatedJobsCountOnce() {
        Batch batch = Bus.batch(new Note("twice"), new Flaky("a", 1, 1), new Guarded("skipped", false))
                .then(done -> Journal.note("then"))
                .finallyDo(done -> Journal.note("finally " + done.cancelled()))
                .dispatch();
        Queue.pushRaw(storedPayload());

        work();

        assertThat(journal.entries()).containsExactly("twice", "a1", "failed: a broke", "finally true", "twice");
        assertThat(new JsonMapper().writeValueAsString(batch.fresh()))
                .contains("\"pendingJobs\":0", "\"progress\":100", "\"failedJobs\":1");
    }

    @Test
    void anEmptyBatchFinishesAtOnce() {
        assertThat(Bus.batch().then(done -> Journal.note("then")).dispatch().finished())
                .isTrue();
        assertThat(journal.entries()).containsExactly("then");
    }

    record Reindex(boolean again) implements ShouldQueue, ShouldBeUniqueUntilProcessing {
        void handle(Journal journal) {
            journal.add("reindex");
            Bus.dispatchIf(again, new Reindex(false));
        }
    }

    @Test
    void aJobThatIsUniqueUntilProcessingCanDispatchItself() {
        Queue.bulk(List.of(new Reindex(true), new Reindex(true)));

        work();

        assertThat(journal.entries()).containsExactly("reindex", "reindex");
    }

    record Decides(String verb, String viaQueue) implements ShouldQueue {
        void handle(JobContext job, Journal journal) {
            journal.add(verb + " on " + job.queue());
            if (verb.equals("fail")) {
                job.fail("No stock.");
            } else {
                job.delete();
            }
        }
    }

    @Test
    void deletingKeepsAChainGoingAndFailingEndsIt() {
        Bus.chain(new Decides("delete", "own"), new Decides("fail", null), new Note("never"))
                .onQueue("chain")
                .dispatch();

        work("--queue=own,chain", "--tries=3");

        assertThat(journal.entries()).containsExactly("delete on own", "fail on chain");
        assertThat(onlyFailure()).contains("No stock.");
    }

    @Test
    void synchronousJobsThrowToTheirCallerAndAreNotRecorded() {
        assertThatThrownBy(() -> Bus.dispatchSync(new Flaky("a", 1, 3))).hasRootCauseMessage("a broke");
        DB.transaction(() -> {
            Bus.onConnection("sync").dispatch(new Note("after commit"));
            Bus.beforeCommit().onConnection("sync").dispatch(new Note("before commit"));
        });
        Bus.onConnection("null").dispatch(new Note("discarded"));

        assertThat(journal.entries()).containsExactly("a1", "failed: a broke", "before commit", "after commit");
        assertThat(failedJobs.all()).isEmpty();
    }

    record Patient() implements ShouldQueueAfterCommit {
        void handle(Journal journal) {
            journal.add("patient");
        }
    }

    @Test
    void aJobCanWaitForTheCommitWhereItsConnectionDoesNot() {
        DB.transaction(() -> {
            Bus.onConnection("eager").dispatch(new Patient());
            Bus.onConnection("eager").dispatch(new Note("eager"));
        });

        assertThat(journal.entries()).containsExactly("eager", "patient");
    }

    @Test
    void aJobCanWaitForTheEndOfItsRequest() {
        ServletRequestAttributes request = new ServletRequestAttributes(new MockHttpServletRequest());
        RequestContextHolder.setRequestAttributes(request);
        Bus.dispatchAfterResponse(() -> journal.add("job"));
        journal.add("response");
        RequestContextHolder.resetRequestAttributes();

        request.requestCompleted();

        journal.awaitEntries("response", "job");
    }

    record Bound(String text) implements ShouldQueue {}

    record Wrapper(Object delegate) implements DelegatingJob {
        void handle(JobContext job, Journal journal) throws IOException {
            ((Flaky) delegate).handle(job, journal);
        }
    }

    @Test
    void aBoundHandlerAndADelegateStandInForTheJob() {
        Bus.bindMethod(Bound.class, (job, context) -> journal.add(job.text()));
        Queue.bulk(List.of(new Bound("bound"), new Wrapper(new Flaky("a", 9, 2))));

        assertThat(work()).contains(Flaky.class.getName());

        assertThat(journal.entries()).containsExactly("bound", "a1", "a2", "failed: a broke");
    }

    record Immediate(String viaConnection) implements ShouldQueue {
        void handle(Journal journal) {
            journal.add("immediate");
            throw new IllegalStateException("broke");
        }
    }

    @Test
    void aSynchronousLinkThatThrowsRepeatsNeitherItselfNorTheJobBefore() {
        Bus.chain(new Note("head"), new Immediate("sync"), new Note("never"))
                .catching(exception -> Journal.note("caught"))
                .dispatch();

        work();

        assertThat(journal.entries()).containsExactly("head", "immediate", "caught");
        assertThat(Queue.size()).isZero();
    }

    record Brief(Duration uniqueFor, String uniqueVia) implements ShouldQueue, ShouldBeUnique {
        void handle() {}
    }

    @Test
    void aUniqueLockHasItsOwnLifetime() {
        Brief job = new Brief(Duration.ofMinutes(1), "array");
        Queue.bulk(List.of(job, job));
        travel(Duration.ofMinutes(2));
        Queue.bulk(List.of(job, job));

        assertThat(Queue.size()).isEqualTo(2);
    }

    @Test
    void workersTellWhatTheyDo() {
        Set<Class<?>> heard = ConcurrentHashMap.newKeySet();
        Queue.looping(event -> heard.add(event.getClass()));
        Queue.before(event -> heard.add(event.getClass()));
        Queue.after(event -> heard.add(event.getClass()));
        Queue.failing(event -> heard.add(event.getClass()));
        Queue.bulk(List.of(new Note("fine"), new Flaky("a", 1, 1)));

        work();

        assertThat(heard).containsOnly(Looping.class, JobProcessing.class, JobProcessed.class, JobFailed.class);
    }
}
