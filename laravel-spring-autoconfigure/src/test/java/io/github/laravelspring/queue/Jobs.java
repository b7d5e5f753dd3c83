package io.github.laravelspring.queue;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;

/** Jobs that several tests use. */
public final class Jobs {

    private Jobs() {}

    public record Note(String text) implements ShouldQueue {
        void handle(Journal journal) {
            journal.add(text);
        }
    }

    /** Throws in its first attempts. */
    public record Flaky(String name, int failures, int tries) implements ShouldQueue {
        void handle(JobContext job, Journal journal) throws IOException {
            journal.add(name + job.attempts());
            if (job.attempts() <= failures && journal.gate(name).getCount() > 0) {
                throw new IOException(name + " broke");
            }
        }

        @Override
        public void failed(Throwable exception) {
            Journal.note("failed: " + exception.getMessage());
        }
    }

    /** Runs until the gate of its name opens. */
    public record Gated(String name, int tries) implements ShouldQueue {
        void handle(JobContext job, Journal journal) throws InterruptedException {
            CountDownLatch gate = journal.gate(name);
            journal.add(name + job.attempts());
            gate.await();
        }
    }

    public record Unique(String uniqueId) implements ShouldQueue, ShouldBeUnique {
        void handle(Journal journal) {
            journal.add(uniqueId);
        }
    }
}
