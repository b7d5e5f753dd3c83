package io.github.laravelspring.queue.worker;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.internal.JobPayload;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Decides whether a job gets another attempt, from its own options or else its worker's. */
record RetryPolicy(JobPayload.Rules rules, WorkerSettings worker) {

    boolean allows(int attempt, Instant now) {
        Long deadline = rules.retryUntil();
        if (deadline != null) {
            return now.toEpochMilli() <= deadline;
        }
        int tries = requireNonNullElse(rules.maxTries(), worker.tries());
        return tries == 0 || attempt <= tries;
    }

    boolean allowsExceptions(int count) {
        return rules.maxExceptions() <= 0 || count < rules.maxExceptions();
    }

    Duration backoffAfter(int attempt) {
        List<Duration> steps = rules.backoff().isEmpty()
                ? worker.backoff()
                : rules.backoff().stream().map(Duration::ofMillis).toList();
        return steps.isEmpty() ? Duration.ZERO : steps.get(Math.min(attempt, steps.size()) - 1);
    }

    Duration timeout() {
        Long own = rules.timeout();
        return own == null ? worker.timeout() : Duration.ofMillis(own);
    }
}
