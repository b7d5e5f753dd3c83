package io.github.laravelspring.benchmarks.queue;

import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.springframework.util.Assert;

/** What every side runs. It only counts itself. */
public record EmptyJob(int number) implements ShouldQueue {

    private static volatile Drain drain = new Drain(0);

    public void handle() {
        drain.sum().add(number);
        drain.remaining().countDown();
    }

    static List<EmptyJob> many(int count) {
        return IntStream.range(0, count).mapToObj(EmptyJob::new).toList();
    }

    /** The jobs a second from the start until all have run and the store has let go of them. Each must run once. */
    static double timeDrain(int count, Runnable start, BooleanSupplier settled) {
        Drain current = new Drain(count);
        drain = current;
        long begin = System.nanoTime();
        start.run();
        try {
            Assert.state(current.remaining().await(2, TimeUnit.MINUTES), "Jobs are missing.");
            while (!settled.getAsBoolean()) {
                Thread.sleep(1);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
        double seconds = (System.nanoTime() - begin) / 1e9;
        Assert.state(current.sum().sum() == (long) count * (count - 1) / 2, "Not every job ran once.");
        return count / seconds;
    }

    private record Drain(CountDownLatch remaining, LongAdder sum) {

        Drain(int count) {
            this(new CountDownLatch(count), new LongAdder());
        }
    }
}
