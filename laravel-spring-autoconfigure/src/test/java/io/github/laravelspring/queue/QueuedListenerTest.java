package io.github.laravelspring.queue;

import static io.github.laravelspring.Helpers.queueable;
import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.events.Event;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.Assert;

class QueuedListenerTest extends OnSqliteQueue {

    record Paid(int amount) {}

    @AfterEach
    void forgetListeners() {
        Event.forget(Paid.class);
    }

    record SendReceipt(Journal journal) implements QueuedListener<Paid>, ShouldBeEncrypted {
        void handle(Paid paid, JobContext job) {
            journal.add(paid.amount() + " on " + job.queue() + " " + job.attempts());
            throw new IllegalStateException("no printer");
        }

        @Override
        public int tries() {
            return 2;
        }

        @Override
        public String viaQueue() {
            return "receipts";
        }

        @Override
        public boolean shouldQueue(Paid paid) {
            return paid.amount() > 0;
        }

        @Override
        public Duration withDelay(Paid paid) {
            return Duration.ofMinutes(paid.amount());
        }

        @Override
        public void failed(Paid paid, Throwable exception) {
            journal.add(paid.amount() + " " + exception.getMessage());
        }
    }

    @Test
    void aQueuedListenerTakesItsOptionsFromItselfAndTheEvent() {
        Event.listen(Paid.class, SendReceipt.class);
        Event.dispatch(new Paid(0));
        app.publishEvent(new Paid(5));
        work("--queue=receipts");
        assertThat(journal.entries()).isEmpty();
        assertThat(storedPayload()).doesNotContain("amount");

        QueueApp.travel(Duration.ofMinutes(6));
        work("--queue=receipts");

        assertThat(journal.entries()).containsExactly("5 on receipts 1", "5 on receipts 2", "5 no printer");
    }

    @Test
    void aLambdaListensOnAQueue() {
        Event.listen(
                Paid.class,
                queueable((Paid paid) -> Assert.state(paid.amount() > 1, "too little"))
                        .onQueue("lambdas")
                        .catching((paid, exception) -> Journal.note(paid.amount() + " is " + exception.getMessage())));
        Event.dispatch(new Paid(1));
        Event.dispatch(new Paid(2));

        assertThat(work("--queue=lambdas")).contains("FAILED", "DONE");

        assertThat(journal.entries()).containsExactly("1 is too little");
    }

    @Test
    void theQueueFakeKnowsAListenerByItsClass() {
        Queue.fake();
        Event.listen(Paid.class, SendReceipt.class);

        Event.dispatch(new Paid(5));

        Queue.assertPushedOn("receipts", SendReceipt.class);
    }
}
