package io.github.laravelspring.queue;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A job that is not dispatched while another of its class and {@link #uniqueId} is waiting or running. */
public interface ShouldBeUnique {

    default String uniqueId() {
        return "";
    }

    /** When the lock ends by itself if the job has not ended, counted from the time at which the job is due. */
    default Duration uniqueFor() {
        return Duration.ofDays(1);
    }

    /** The name of the cache store that holds the lock; null for the default one. */
    default @Nullable String uniqueVia() {
        return null;
    }
}
