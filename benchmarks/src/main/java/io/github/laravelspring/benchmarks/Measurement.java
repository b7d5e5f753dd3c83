package io.github.laravelspring.benchmarks;

/** One side of a row. It is taken many times, in turn with the others, so one round should last about a second. */
@FunctionalInterface
public interface Measurement {

    double operationsPerSecond();
}
