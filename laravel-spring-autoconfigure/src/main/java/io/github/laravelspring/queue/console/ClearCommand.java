package io.github.laravelspring.queue.console;

import io.github.laravelspring.queue.QueueManager;

final class ClearCommand extends QueueCommand {

    ClearCommand() {
        super(
                "queue:clear {connection? : The queue connection} {--queue= : The queue} {--force : Do not ask in production}",
                "Delete all jobs of a queue");
    }

    public int handle(QueueManager queues) {
        if (!confirmToProceed()) {
            return FAILURE;
        }
        info("Jobs deleted: " + queues.clear(optionalArgument("connection").orElse(null), option("queue")));
        return SUCCESS;
    }
}
