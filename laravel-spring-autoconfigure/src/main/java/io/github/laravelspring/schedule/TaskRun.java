package io.github.laravelspring.schedule;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one run of a task ended.
 *
 * @param exitCode zero for success, and one for a task that threw
 * @param output what a command or program printed
 */
public record TaskRun(
        String name,
        int exitCode,
        String output,
        Duration time,
        @Nullable Throwable exception) {

    public boolean successful() {
        return exitCode == 0;
    }
}
