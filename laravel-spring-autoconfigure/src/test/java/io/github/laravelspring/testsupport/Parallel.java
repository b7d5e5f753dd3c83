package io.github.laravelspring.testsupport;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs work on many threads at once. */
public final class Parallel {

    private Parallel() {}

    /** The results are in the order of the threads' numbers. */
    public static <T> List<T> run(int count, IntFunction<T> task) {
        Phaser gate = new Phaser(count);
        List<CompletableFuture<T>> results = IntStream.range(0, count)
                .mapToObj(number -> CompletableFuture.supplyAsync(
                        () -> {
                            gate.arriveAndAwaitAdvance();
                            return task.apply(number);
                        },
                        work -> new Thread(work).start()))
                .toList();
        return results.stream().map(CompletableFuture::join).toList();
    }
}
