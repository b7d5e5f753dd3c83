package io.github.laravelspring.queue;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A batch as it stood when it was read. As JSON it is its {@link #toMap}. */
public interface Batch {

    String id();

    String name();

    int totalJobs();

    /** The jobs that have not yet succeeded, failed or been passed over. */
    int pendingJobs();

    /** The UUIDs under which the failed jobs are on record. */
    List<String> failedJobIds();

    Instant createdAt();

    @Nullable
    Instant cancelledAt();

    @Nullable
    Instant finishedAt();

    /** Adds jobs. Call it from one of the batch's own jobs, so that the batch cannot finish first. */
    void add(List<? extends ShouldQueue> jobs);

    /** Marks the batch as cancelled. Jobs that do not look at the mark still run. */
    void cancel();

    /** Deletes the record. Waiting jobs still run, but no callback does. */
    void delete();

    /** The batch as it stands now. */
    Batch fresh();

    default int failedJobs() {
        return failedJobIds().size();
    }

    default boolean hasFailures() {
        return failedJobs() > 0;
    }

    default int processedJobs() {
        return totalJobs() - pendingJobs();
    }

    /** From 0 to 100, which it reaches only when no job is pending. */
    default int progress() {
        return totalJobs() == 0 ? 100 : (int) (100L * processedJobs() / totalJobs());
    }

    default boolean finished() {
        return finishedAt() != null;
    }

    default boolean cancelled() {
        return cancelledAt() != null;
    }

    @JsonValue
    default Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("id", id());
        values.put("name", name());
        values.put("totalJobs", totalJobs());
        values.put("pendingJobs", pendingJobs());
        values.put("processedJobs", processedJobs());
        values.put("progress", progress());
        values.put("failedJobs", failedJobs());
        values.put("createdAt", createdAt());
        values.put("cancelledAt", cancelledAt());
        values.put("finishedAt", finishedAt());
        return values;
    }
}
