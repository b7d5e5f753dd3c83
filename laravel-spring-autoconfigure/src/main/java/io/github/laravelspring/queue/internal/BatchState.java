package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A batch's row. */
public record BatchState(
        String id,
        String name,
        int totalJobs,
        int pendingJobs,
        List<String> failedJobIds,
        String options,
        Instant createdAt,
        @Nullable Instant cancelledAt,
        @Nullable Instant finishedAt) {

    BatchState withCounts(int total, int pending, List<String> failed, Instant now) {
        return new BatchState(
                id,
                name,
                total,
                pending,
                failed,
                options,
                createdAt,
                cancelledAt,
                pending > 0 ? null : requireNonNullElse(finishedAt, now));
    }

    BatchState cancelled(Instant now) {
        return new BatchState(
                id,
                name,
                totalJobs,
                pendingJobs,
                failedJobIds,
                options,
                createdAt,
                requireNonNullElse(cancelledAt, now),
                finishedAt);
    }
}
