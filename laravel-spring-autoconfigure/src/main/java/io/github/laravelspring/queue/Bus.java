package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of {@link JobDispatcher}. Options come first and the verb last: {@code Bus.onQueue("a").dispatch(job)}. */
public final class Bus {

    private Bus() {}

    public static void dispatch(ShouldQueue job) {
        root().dispatch(job);
    }

    public static void dispatch(QueuedClosure closure) {
        root().dispatch(closure);
    }

    public static void dispatchIf(boolean condition, ShouldQueue job) {
        pending().dispatchIf(condition, job);
    }

    public static void dispatchUnless(boolean condition, ShouldQueue job) {
        pending().dispatchUnless(condition, job);
    }

    public static void dispatchSync(ShouldQueue job) {
        root().dispatchSync(job);
    }

    public static void dispatchAfterResponse(ShouldQueue job) {
        root().dispatchAfterResponse(job);
    }

    public static void dispatchAfterResponse(QueuedClosure closure) {
        root().dispatchAfterResponse(closure);
    }

    @CheckReturnValue
    public static PendingDispatch onConnection(@Nullable String connection) {
        return root().onConnection(connection);
    }

    @CheckReturnValue
    public static PendingDispatch onQueue(@Nullable String queue) {
        return root().onQueue(queue);
    }

    @CheckReturnValue
    public static PendingDispatch delay(@Nullable Duration delay) {
        return root().delay(delay);
    }

    @CheckReturnValue
    public static PendingDispatch delay(Instant until) {
        return pending().delay(until);
    }

    @CheckReturnValue
    public static PendingDispatch afterCommit() {
        return pending().afterCommit();
    }

    @CheckReturnValue
    public static PendingDispatch beforeCommit() {
        return pending().beforeCommit();
    }

    @CheckReturnValue
    public static PendingDispatch catching(FailureCallback callback) {
        return pending().catching(callback);
    }

    @CheckReturnValue
    public static PendingChain chain(ShouldQueue... jobs) {
        return root().chain(List.of(jobs));
    }

    @CheckReturnValue
    public static PendingChain chain(List<? extends ShouldQueue> jobs) {
        return root().chain(jobs);
    }

    @CheckReturnValue
    public static PendingBatch batch(ShouldQueue... jobs) {
        return root().batch(List.of(jobs));
    }

    @CheckReturnValue
    public static PendingBatch batch(List<? extends ShouldQueue> jobs) {
        return root().batch(jobs);
    }

    /** Gives a lambda the type that a member of a chain or batch needs. */
    @CheckReturnValue
    public static ShouldQueue closure(QueuedClosure closure) {
        return closure;
    }

    public static Optional<Batch> findBatch(String id) {
        return root().findBatch(id);
    }

    public static <J extends ShouldQueue> void bindMethod(Class<J> type, BiConsumer<J, JobContext> handler) {
        root().bindMethod(type, handler);
    }

    /** Records jobs of these classes, or all, instead of dispatching them, until the current test ends. */
    public static BusFake fake(Class<?>... only) {
        BusFake fake = new BusFake(root() instanceof BusFake earlier ? earlier.real() : root(), List.of(only));
        App.swap(JobDispatcher.class, fake);
        return fake;
    }

    public static void assertDispatched(Class<?> type) {
        faked().assertDispatched(type);
    }

    public static void assertDispatched(Class<?> type, int times) {
        faked().assertDispatched(type, times);
    }

    public static <J> void assertDispatched(Class<J> type, Predicate<? super J> test) {
        faked().assertDispatched(type, test);
    }

    public static void assertNotDispatched(Class<?> type) {
        faked().assertNotDispatched(type);
    }

    public static void assertNothingDispatched() {
        faked().assertNothingDispatched();
    }

    public static void assertDispatchedSync(Class<?> type) {
        faked().assertDispatchedSync(type);
    }

    public static void assertDispatchedAfterResponse(Class<?> type) {
        faked().assertDispatchedAfterResponse(type);
    }

    public static void assertDispatchedWithoutChain(Class<?> type) {
        faked().assertDispatchedWithoutChain(type);
    }

    public static void assertChained(Class<?>... types) {
        faked().assertChained(types);
    }

    public static void assertChained(ShouldQueue... jobs) {
        faked().assertChained(jobs);
    }

    public static void assertBatched(Predicate<PendingBatch> test) {
        faked().assertBatched(test);
    }

    private static PendingDispatch pending() {
        return root().with(DispatchOptions.NONE);
    }

    private static BusFake faked() {
        if (root() instanceof BusFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Bus.fake() before the code under test.");
    }

    private static JobDispatcher root() {
        return Facade.root(JobDispatcher.class);
    }
}
