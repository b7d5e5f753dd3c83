package io.github.laravelspring.queue;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;

/** Records jobs, chains and batches in place of the dispatcher. */
public final class BusFake implements JobDispatcher {

    private final JobDispatcher real;
    private final List<Class<?>> only;
    private final List<Class<?>> except = new CopyOnWriteArrayList<>();
    private final RecordedJobs queued = new RecordedJobs("dispatched");
    private final RecordedJobs immediate = new RecordedJobs("dispatched synchronously");
    private final RecordedJobs afterResponse = new RecordedJobs("dispatched after the response");
    private final List<PendingBatch> batched = new CopyOnWriteArrayList<>();
    private final Map<String, Batch> batches = new ConcurrentHashMap<>();

    BusFake(JobDispatcher real, List<Class<?>> only) {
        this.real = real;
        this.only = only;
    }

    /** Lets jobs of these classes through to the real dispatcher. */
    public BusFake except(Class<?>... types) {
        except.addAll(List.of(types));
        return this;
    }

    @Override
    public void dispatch(JobDispatch dispatch) {
        if (!record(queued, dispatch)) {
            real.dispatch(dispatch);
        }
    }

    @Override
    public Batch dispatch(PendingBatch pending) {
        FakeBatch batch = new FakeBatch(pending.name(), pending.jobs().size());
        batched.add(pending);
        batches.put(batch.id(), batch);
        return batch;
    }

    @Override
    public void dispatchSync(ShouldQueue job) {
        if (!record(immediate, JobDispatch.of(job, DispatchOptions.NONE))) {
            real.dispatchSync(job);
        }
    }

    @Override
    public void dispatchAfterResponse(ShouldQueue job) {
        if (!record(afterResponse, JobDispatch.of(job, DispatchOptions.NONE))) {
            real.dispatchAfterResponse(job);
        }
    }

    @Override
    public Optional<Batch> findBatch(String id) {
        return Optional.ofNullable(batches.get(id));
    }

    @Override
    public <J extends ShouldQueue> void bindMethod(Class<J> type, BiConsumer<J, JobContext> handler) {
        real.bindMethod(type, handler);
    }

    public <J> List<J> dispatched(Class<J> type) {
        return queued.jobs(type);
    }

    /** Every job that would have been queued, with its connection, queue, delay and chain. */
    public List<JobDispatch> dispatches() {
        return queued.all();
    }

    void assertDispatched(Class<?> type) {
        queued.assertAny(type, dispatch -> true, "");
    }

    void assertDispatched(Class<?> type, int times) {
        queued.assertTimes(type, times);
    }

    <J> void assertDispatched(Class<J> type, Predicate<? super J> test) {
        queued.assertAny(type, test);
    }

    void assertNotDispatched(Class<?> type) {
        Stream.of(queued, immediate, afterResponse).forEach(jobs -> jobs.assertNone(type, job -> true));
    }

    void assertNothingDispatched() {
        Stream.of(queued, immediate, afterResponse).forEach(RecordedJobs::assertEmpty);
        if (!batched.isEmpty()) {
            throw new AssertionError("Expected nothing to be dispatched, but these batches were: " + batchNames());
        }
    }

    void assertDispatchedSync(Class<?> type) {
        immediate.assertAny(type, dispatch -> true, "");
    }

    void assertDispatchedAfterResponse(Class<?> type) {
        afterResponse.assertAny(type, dispatch -> true, "");
    }

    void assertDispatchedWithoutChain(Class<?> type) {
        queued.assertAny(type, dispatch -> dispatch.chain().isEmpty(), " without a chain");
    }

    void assertChained(Class<?>... types) {
        assertChain(List.of(types), (type, job) -> RecordedJobs.as(type, job).isPresent());
    }

    /** Compares with {@code equals}, or field by field where that says no. */
    void assertChained(ShouldQueue... jobs) {
        assertChain(List.of(jobs), (expected, job) -> expected.equals(job) || haveEqualFields(expected, job));
    }

    void assertBatched(Predicate<PendingBatch> test) {
        if (batched.stream().noneMatch(test)) {
            throw new AssertionError("Expected a matching batch. These were dispatched: " + batchNames());
        }
    }

    JobDispatcher real() {
        return real;
    }

    private <T> void assertChain(List<T> expected, BiPredicate<T, ShouldQueue> matches) {
        queued.assertAny(
                ShouldQueue.class,
                dispatch -> dispatch.chain().size() + 1 == expected.size()
                        && matches.test(expected.get(0), dispatch.job())
                        && IntStream.range(1, expected.size())
                                .allMatch(index -> matches.test(
                                        expected.get(index), dispatch.chain().get(index - 1))),
                " as the chain " + expected);
    }

    private static boolean haveEqualFields(Object expected, Object actual) {
        if (expected.getClass() != actual.getClass()) {
            return false;
        }
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(expected.getClass(), fields::add);
        fields.forEach(ReflectionUtils::makeAccessible);
        return fields.stream()
                .allMatch(field -> Objects.deepEquals(
                        ReflectionUtils.getField(field, expected), ReflectionUtils.getField(field, actual)));
    }

    private boolean record(RecordedJobs jobs, JobDispatch dispatch) {
        boolean faked = RecordedJobs.isFaked(dispatch.job(), only, except);
        if (faked) {
            jobs.add(dispatch);
        }
        return faked;
    }

    private List<String> batchNames() {
        return batched.stream().map(PendingBatch::name).toList();
    }
}
