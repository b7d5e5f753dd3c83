package io.github.laravelspring.benchmarks;

/** One row. A measurement that several rows have in common is taken once. */
public record Comparison(String name, Measurement ours, Measurement baseline) {}
