package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import org.junit.jupiter.api.Test;

class QueueFakesTest extends OnSqliteQueue {

    @Test
    void theQueueFakeRecordsAllButItsExceptions() {
        Queue.fake().except(Flaky.class);
        Queue.assertNothingPushed();

        Bus.onQueue("mail").dispatch(new Note("a"));
        Bus.dispatch(() -> {});
        Bus.dispatch(new Flaky("b", 0, 1));

        Queue.assertPushed(Note.class, 1);
        Queue.assertPushed(Note.class, note -> note.text().equals("a"));
        Queue.assertPushedOn("mail", Note.class);
        Queue.assertClosurePushed();
        Queue.assertNotPushed(Flaky.class);
        assertThat(DB.table("jobs").count()).isOne();
        assertThatThrownBy(() -> Queue.assertPushedOn("default", Note.class))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Note[text=a]");
        assertThatThrownBy(Queue::assertNothingPushed).isInstanceOf(AssertionError.class);
    }

    static class Plain implements ShouldQueue {
        final int number;

        Plain(int number) {
            this.number = number;
        }
    }

    @Test
    void theBusFakeRecordsChainsAndBatches() {
        assertThatThrownBy(Bus::assertNothingDispatched).hasMessageContaining("Bus.fake()");
        Bus.fake();

        Bus.chain(new Note("a"), new Plain(1)).dispatch();
        Bus.dispatch(new Flaky("b", 0, 1));
        Bus.dispatchSync(new Plain(2));
        Batch batch = Bus.batch(new Note("c"), new Note("d")).name("import").dispatch();

        Bus.assertChained(Note.class, Plain.class);
        Bus.assertChained(new Note("a"), new Plain(1));
        Bus.assertDispatchedWithoutChain(Flaky.class);
        Bus.assertDispatchedSync(Plain.class);
        Bus.assertBatched(
                pending -> pending.name().equals("import") && pending.jobs().size() == 2);
        assertThat(Bus.findBatch(batch.id())).contains(batch);
        assertThat(Queue.size()).isZero();
        assertThatThrownBy(() -> Bus.assertChained(new Note("a"), new Plain(2))).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Bus.assertDispatchedWithoutChain(Note.class)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aJobCanBeTestedAgainstAFakeBatch() {
        QueueContractTest.Loader job = new QueueContractTest.Loader(2);
        FakeJobContext context = new FakeJobContext(job);
        FakeBatch batch = context.withFakeBatch();

        job.handle(context);

        assertThat(batch.added()).containsExactly(new Note("row"), new Note("row"));
    }
}
