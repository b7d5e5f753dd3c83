package io.github.laravelspring.benchmarks;

import java.util.List;

/** Rows that share their set-up. A family is listed in {@code META-INF/services}. */
public interface Family extends AutoCloseable {

    /** What {@code benchmarks/run} calls it. */
    String name();

    /** Sets up the data, checks that both sides of each row give the same result, and returns the rows. */
    List<Comparison> prepare();

    default int warmUpRounds() {
        return 15;
    }

    default int measuredRounds() {
        return 21;
    }

    /** Undoes {@link #prepare}, even if that failed. */
    @Override
    default void close() {}
}
