package io.github.laravelspring.dashboard.internal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The latest run of a scheduled task.
 *
 * @param exitCode null while it has not ended
 */
record LastRun(Instant startedAt, @Nullable Integer exitCode, long microseconds, String output) {

    public String time() {
        return Tally.durationText(microseconds);
    }
}
