package io.github.laravelspring.queue.worker;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings of one worker.
 *
 * @param connection the queue connection, if not the default one
 * @param queues the most urgent first; the worker's own name if left out
 * @param concurrency how many jobs run at a time
 * @param tries the attempts for jobs that set none; 0 for no limit
 * @param backoff the pauses between attempts for jobs that set none
 * @param timeout the time limit for jobs that set none; 0 for no limit
 * @param sleep how long an idle worker waits before it looks again
 */
public record WorkerSettings(
        @Nullable String connection,
        @DefaultValue List<String> queues,
        @DefaultValue("1") int concurrency,
        @DefaultValue("1") int tries,
        @DefaultValue @DurationUnit(ChronoUnit.SECONDS) List<Duration> backoff,

        @DefaultValue("60s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("1s") @DurationUnit(ChronoUnit.SECONDS)
        Duration sleep) {

    WorkerSettings on(String connectionName, List<String> queueNames) {
        return new WorkerSettings(connectionName, queueNames, concurrency, tries, backoff, timeout, sleep);
    }
}
