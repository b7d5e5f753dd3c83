package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.events.JobProcessing;
import io.github.laravelspring.queue.events.Looping;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The facade of {@link QueueManager}. Jobs are usually dispatched through {@link Bus}. */
public final class Queue {

    private Queue() {}

    public static void push(ShouldQueue job) {
        bulk(List.of(job));
    }

    /** Pushes many jobs in few round trips. */
    public static void bulk(List<? extends ShouldQueue> jobs) {
        root().push(jobs.stream()
                .map(job -> JobDispatch.of(job, DispatchOptions.NONE))
                .toList());
    }

    public static void pushRaw(String payload) {
        root().pushRaw(null, null, payload);
    }

    public static long size() {
        return root().size(null, null);
    }

    public static long size(String queue) {
        return root().size(null, queue);
    }

    public static long size(String connection, String queue) {
        return root().size(connection, queue);
    }

    public static void extend(String driver, Function<QueueConnectionSettings, ? extends QueueDriver> factory) {
        root().extend(driver, factory);
    }

    public static void before(Consumer<JobProcessing> callback) {
        root().listen(JobProcessing.class, callback);
    }

    public static void after(Consumer<JobProcessed> callback) {
        root().listen(JobProcessed.class, callback);
    }

    public static void failing(Consumer<JobFailed> callback) {
        root().listen(JobFailed.class, callback);
    }

    public static void looping(Consumer<Looping> callback) {
        root().listen(Looping.class, callback);
    }

    /** Records jobs of these classes, or all, instead of pushing them, until the current test ends. */
    public static QueueFake fake(Class<?>... only) {
        QueueFake fake = new QueueFake(root() instanceof QueueFake earlier ? earlier.real() : root(), List.of(only));
        App.swap(QueueManager.class, fake);
        return fake;
    }

    public static void assertPushed(Class<?> type) {
        faked().assertPushed(type);
    }

    public static void assertPushed(Class<?> type, int times) {
        faked().assertPushed(type, times);
    }

    public static <J> void assertPushed(Class<J> type, Predicate<? super J> test) {
        faked().assertPushed(type, test);
    }

    public static void assertPushedOn(String queue, Class<?> type) {
        faked().assertPushedOn(queue, type);
    }

    public static void assertNotPushed(Class<?> type) {
        faked().assertNotPushed(type);
    }

    public static <J> void assertNotPushed(Class<J> type, Predicate<? super J> test) {
        faked().assertNotPushed(type, test);
    }

    public static void assertNothingPushed() {
        faked().assertNothingPushed();
    }

    public static void assertClosurePushed() {
        faked().assertPushed(QueuedClosure.class);
    }

    private static QueueFake faked() {
        if (root() instanceof QueueFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Queue.fake() before the code under test.");
    }

    private static QueueManager root() {
        return Facade.root(QueueManager.class);
    }
}
