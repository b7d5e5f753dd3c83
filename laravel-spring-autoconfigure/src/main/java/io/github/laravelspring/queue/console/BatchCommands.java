package io.github.laravelspring.queue.console;

import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.queue.internal.BatchStore;
import java.util.Optional;

/** The commands that retry and delete batches. */
final class BatchCommands {

    private BatchCommands() {}

    static final class Retry extends QueueCommand {

        Retry() {
            super("queue:retry-batch {id : The batch's UUID}", "Put a batch's failed jobs back on their queue");
        }

        public int handle(JobDispatcher bus) {
            Optional<Batch> batch = bus.findBatch(argument("id"));
            if (batch.isEmpty()) {
                error("There is no batch " + argument("id") + ".");
                return FAILURE;
            }
            if (!batch.get().hasFailures()) {
                info("No job of the batch has failed.");
                return SUCCESS;
            }
            return call("queue:retry", batch.get().failedJobIds().toArray(String[]::new));
        }
    }

    static final class Prune extends QueueCommand {

        Prune() {
            super(
                    "queue:prune-batches {--hours=24 : How long to keep a finished batch} {--unfinished= : The hours to keep an unfinished one}"
                            + " {--cancelled= : The hours to keep a cancelled one}",
                    "Delete old batches");
        }

        public void handle(BatchStore batches) {
            info("Finished batches deleted: " + batches.prune(BatchStore.Kind.FINISHED, hoursAgo("hours")));
            if (option("unfinished") != null) {
                info("Unfinished batches deleted: "
                        + batches.prune(BatchStore.Kind.UNFINISHED, hoursAgo("unfinished")));
            }
            if (option("cancelled") != null) {
                info("Cancelled batches deleted: " + batches.prune(BatchStore.Kind.CANCELLED, hoursAgo("cancelled")));
            }
        }
    }
}
