package io.github.laravelspring.dashboard.internal;

import java.util.Locale;

/**
 * Counts attempts at jobs.
 *
 * @param completed the attempts that returned, released ones included
 * @param failed the jobs that failed for good
 */
record Tally(long completed, long threw, long failed, long microseconds) {

    static final Tally NONE = new Tally(0, 0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(
                completed + other.completed,
                threw + other.threw,
                failed + other.failed,
                microseconds + other.microseconds);
    }

    public long attempts() {
        return completed + threw;
    }

    public String averageTime() {
        return attempts() == 0 ? "–" : durationText(microseconds / attempts());
    }

    static String durationText(long microseconds) {
        return microseconds < 1_000_000
                ? String.format(Locale.ROOT, "%.1f ms", microseconds / 1e3)
                : String.format(Locale.ROOT, "%.1f s", microseconds / 1e6);
    }
}
