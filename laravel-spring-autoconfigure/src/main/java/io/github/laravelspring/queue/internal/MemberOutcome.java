package io.github.laravelspring.queue.internal;

/** How a job of a batch has ended. */
public enum MemberOutcome {
    SUCCEEDED,
    FAILED,
    /** It did not run, because an earlier job of its chain failed. */
    SKIPPED
}
