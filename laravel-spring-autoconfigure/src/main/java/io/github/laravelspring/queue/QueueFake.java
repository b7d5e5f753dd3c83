package io.github.laravelspring.queue;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Records jobs in place of the queues, at once, whatever transaction is open. */
public final class QueueFake implements QueueManager {

    private final QueueManager real;
    private final List<Class<?>> only;
    private final List<Class<?>> except = new CopyOnWriteArrayList<>();
    private final RecordedJobs pushed = new RecordedJobs("pushed");
    private final List<String> rawPayloads = new CopyOnWriteArrayList<>();

    QueueFake(QueueManager real, List<Class<?>> only) {
        this.real = real;
        this.only = only;
    }

    /** Lets jobs of these classes through to the real queues. */
    public QueueFake except(Class<?>... types) {
        except.addAll(List.of(types));
        return this;
    }

    @Override
    public void push(List<JobDispatch> jobs) {
        for (JobDispatch dispatch : jobs) {
            if (RecordedJobs.isFaked(dispatch.job(), only, except)) {
                pushed.add(dispatch);
            } else {
                real.push(List.of(dispatch));
            }
        }
    }

    @Override
    public void pushRaw(@Nullable String connection, @Nullable String queue, String payload) {
        rawPayloads.add(payload);
    }

    @Override
    public long size(@Nullable String connection, @Nullable String queue) {
        return on(queue).size();
    }

    @Override
    public long clear(@Nullable String connection, @Nullable String queue) {
        List<JobDispatch> cleared = on(queue);
        pushed.remove(cleared);
        return cleared.size();
    }

    @Override
    public void extend(String driver, Function<QueueConnectionSettings, ? extends QueueDriver> factory) {
        real.extend(driver, factory);
    }

    @Override
    public <E> void listen(Class<E> event, Consumer<? super E> callback) {
        real.listen(event, callback);
    }

    public <J> List<J> pushed(Class<J> type) {
        return pushed.jobs(type);
    }

    /** Every recorded job, with its connection, queue, delay and chain. */
    public List<JobDispatch> dispatches() {
        return pushed.all();
    }

    public List<String> rawPayloads() {
        return List.copyOf(rawPayloads);
    }

    void assertPushed(Class<?> type) {
        pushed.assertAny(type, dispatch -> true, "");
    }

    void assertPushed(Class<?> type, int times) {
        pushed.assertTimes(type, times);
    }

    <J> void assertPushed(Class<J> type, Predicate<? super J> test) {
        pushed.assertAny(type, test);
    }

    /** A job that names no queue counts as being on {@code default}. */
    void assertPushedOn(String queue, Class<?> type) {
        pushed.assertAny(type, on(queue)::contains, " on " + queue);
    }

    void assertNotPushed(Class<?> type) {
        pushed.assertNone(type, job -> true);
    }

    <J> void assertNotPushed(Class<J> type, Predicate<? super J> test) {
        pushed.assertNone(type, test);
    }

    void assertNothingPushed() {
        pushed.assertEmpty();
    }

    QueueManager real() {
        return real;
    }

    private List<JobDispatch> on(@Nullable String queue) {
        String name = requireNonNullElse(queue, "default");
        return pushed.all().stream()
                .filter(dispatch -> name.equals(requireNonNullElse(dispatch.queue(), "default")))
                .toList();
    }
}
