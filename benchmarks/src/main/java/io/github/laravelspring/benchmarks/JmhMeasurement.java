package io.github.laravelspring.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One second of a JMH {@code @Benchmark} method on one thread. It runs in the family's own JVM: the sides then stay
 * warm and can alternate every second, which cancels a shared machine's changes of speed. JMH builds a {@code @State}
 * anew for each round, so what is costly to start belongs in {@link Family#prepare}.
 */
public record JmhMeasurement(Class<?> type, String method) implements Measurement {

    @Override
    public double operationsPerSecond() {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException failure) {
            throw new IllegalStateException(type.getSimpleName() + "." + method + " failed.", failure);
        }
    }
}
