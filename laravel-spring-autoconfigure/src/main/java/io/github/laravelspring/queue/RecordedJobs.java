package io.github.laravelspring.queue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The jobs that a fake has held back. A class matches a job, or what a {@link DelegatingJob} works for. */
final class RecordedJobs {

    private final String verb;
    private final List<JobDispatch> dispatches = new CopyOnWriteArrayList<>();

    /** Takes the word for messages, such as "pushed". */
    RecordedJobs(String verb) {
        this.verb = verb;
    }

    static <J> Optional<J> as(Class<J> type, ShouldQueue job) {
        return Stream.of(job, DelegatingJob.subjectOf(job))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Whether a fake with these two lists holds the job back. */
    static boolean isFaked(ShouldQueue job, List<Class<?>> only, List<Class<?>> except) {
        Predicate<Class<?>> matches = type -> as(type, job).isPresent();
        return (only.isEmpty() || only.stream().anyMatch(matches))
                && except.stream().noneMatch(matches);
    }

    void add(JobDispatch dispatch) {
        dispatches.add(dispatch);
    }

    List<JobDispatch> all() {
        return List.copyOf(dispatches);
    }

    void remove(List<JobDispatch> cleared) {
        dispatches.removeAll(cleared);
    }

    <J> List<J> jobs(Class<J> type) {
        return dispatches.stream()
                .flatMap(dispatch -> as(type, dispatch.job()).stream())
                .toList();
    }

    void assertAny(Class<?> type, Predicate<JobDispatch> test, String condition) {
        boolean found = dispatches.stream()
                .anyMatch(dispatch -> as(type, dispatch.job()).isPresent() && test.test(dispatch));
        check(found, "Expected " + type.getSimpleName() + " to be " + verb + condition);
    }

    <J> void assertAny(Class<J> type, Predicate<? super J> test) {
        check(jobs(type).stream().anyMatch(test), "Expected a matching " + type.getSimpleName() + " to be " + verb);
    }

    <J> void assertNone(Class<J> type, Predicate<? super J> test) {
        check(jobs(type).stream().noneMatch(test), "Expected no such " + type.getSimpleName() + " to be " + verb);
    }

    void assertTimes(Class<?> type, int times) {
        int actual = jobs(type).size();
        check(
                actual == times,
                "Expected %s to be %s %d times, not %d".formatted(type.getSimpleName(), verb, times, actual));
    }

    void assertEmpty() {
        check(dispatches.isEmpty(), "Expected nothing to be " + verb);
    }

    private void check(boolean holds, String expectation) {
        if (!holds) {
            List<ShouldQueue> jobs = dispatches.stream().map(JobDispatch::job).toList();
            throw new AssertionError(expectation + ". These were " + verb + ": " + jobs);
        }
    }
}
