package io.github.laravelspring.queue.console;

import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.internal.PayloadJson;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.stream.Stream;

/** The commands that list and delete failed jobs. */
final class FailedJobCommands {

    private FailedJobCommands() {}

    static final class Listing extends QueueCommand {

        Listing() {
            super("queue:failed", "List the failed jobs");
        }

        public void handle(FailedJobs failed) {
            List<List<String>> rows = failed.all().map(Listing::row).toList();
            if (rows.isEmpty()) {
                info("No job has failed.");
            } else {
                table(List.of("ID", "Connection", "Queue", "Job", "Failed at", "Exception"), rows);
            }
        }

        private static List<String> row(FailedJob job) {
            String name = PayloadJson.readLeniently(job.payload()).displayName();
            String reason = Str.limit(job.exception().lines().findFirst().orElse(""), 80);
            return Stream.of(
                            job.uuid(),
                            job.connection(),
                            job.queue(),
                            name,
                            job.failedAt().toString(),
                            reason)
                    .map(cell -> cell.replaceAll("\\p{Cntrl}", " "))
                    .toList();
        }
    }

    static final class Forget extends QueueCommand {

        Forget() {
            super("queue:forget {id : The job's UUID}", "Delete a failed job");
        }

        public int handle(FailedJobs failed) {
            if (failed.find(argument("id")).filter(failed::forget).isEmpty()) {
                error("There is no failed job " + argument("id") + ".");
                return FAILURE;
            }
            info("The failed job was deleted.");
            return SUCCESS;
        }
    }

    static final class Flush extends QueueCommand {

        Flush() {
            super("queue:flush", "Delete all failed jobs");
        }

        public void handle(FailedJobs failed) {
            info("Failed jobs deleted: " + failed.flush());
        }
    }

    static final class Prune extends QueueCommand {

        Prune() {
            super("queue:prune-failed {--hours=24 : How long to keep a failed job}", "Delete old failed jobs");
        }

        public void handle(FailedJobs failed) {
            info("Failed jobs deleted: " + failed.prune(hoursAgo("hours")));
        }
    }
}
