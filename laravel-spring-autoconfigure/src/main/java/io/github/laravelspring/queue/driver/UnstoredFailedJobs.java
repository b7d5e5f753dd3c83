package io.github.laravelspring.queue.driver;

import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Keeps no failed job, but can write each to the log, from where its payload can be pushed again. */
public record UnstoredFailedJobs(boolean logsPayloads) implements FailedJobs {

    private static final Log LOG = LogFactory.getLog(UnstoredFailedJobs.class);

    @Override
    public void log(String uuid, String connection, String queue, String payload, Throwable exception) {
        if (logsPayloads) {
            LOG.error("A job on %s:%s has failed for good. Its payload: %s"
                    .formatted(connection, queue, payload.replaceAll("\\p{Cntrl}", " ")));
        }
    }

    @Override
    public Stream<FailedJob> all() {
        return Stream.empty();
    }

    @Override
    public Optional<FailedJob> find(String uuid) {
        return Optional.empty();
    }

    @Override
    public boolean forget(FailedJob job) {
        return false;
    }

    @Override
    public int prune(Instant before) {
        return 0;
    }

    @Override
    public int flush() {
        return 0;
    }
}
