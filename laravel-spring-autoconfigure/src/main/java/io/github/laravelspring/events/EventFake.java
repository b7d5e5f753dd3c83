package io.github.laravelspring.events;

import io.github.laravelspring.events.internal.EventDeferral;
import io.github.laravelspring.foundation.App;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Records events in place of their listeners. Spring's own events pass, unless their class is asked for. */
public final class EventFake implements Dispatcher {

    private final Dispatcher real;
    private final List<Class<?>> only;
    private final List<Class<?>> except = new CopyOnWriteArrayList<>();
    private final List<Object> events = new CopyOnWriteArrayList<>();

    EventFake(Dispatcher real, List<Class<?>> only) {
        this.real = real;
        this.only = only;
    }

    /** Lets events of these classes through to their listeners. */
    public EventFake except(Class<?>... types) {
        except.addAll(List.of(types));
        return this;
    }

    @Override
    public void dispatch(Object event) {
        recordOr(event, real::dispatch);
    }

    @Override
    public void notifyListeners(Object event) {
        recordOr(event, real::notifyListeners);
    }

    @Override
    public <E> void listen(Class<E> event, Consumer<? super E> listener) {
        real.listen(event, listener);
    }

    @Override
    public void listen(Class<?> event, Class<?> listener, String method) {
        real.listen(event, listener, method);
    }

    @Override
    public void listen(String pattern, BiConsumer<String, List<?>> listener) {
        real.listen(pattern, listener);
    }

    @Override
    public <E> void intercept(Class<E> event, Predicate<? super E> listener) {
        real.intercept(event, listener);
    }

    @Override
    public void subscribe(Class<?> subscriber) {
        real.subscribe(subscriber);
    }

    @Override
    public void forget(Class<?> event) {
        real.forget(event);
    }

    @Override
    public boolean hasListeners(Class<?> event) {
        return real.hasListeners(event);
    }

    @Override
    public List<RegisteredListener> listeners() {
        return real.listeners();
    }

    public <E> List<E> dispatched(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    void assertDispatched(Class<?> type) {
        check(!dispatched(type).isEmpty(), "Expected " + type.getSimpleName() + " to be dispatched");
    }

    void assertDispatched(String name) {
        check(
                events.stream().anyMatch(event -> NamedEvent.of(event).name().equals(name)),
                "Expected " + name + " to be dispatched");
    }

    void assertDispatched(Class<?> type, int times) {
        int actual = dispatched(type).size();
        check(
                actual == times,
                "Expected %s to be dispatched %d times, not %d".formatted(type.getSimpleName(), times, actual));
    }

    <E> void assertDispatched(Class<E> type, Predicate<? super E> test) {
        check(
                dispatched(type).stream().anyMatch(test),
                "Expected a matching " + type.getSimpleName() + " to be dispatched");
    }

    void assertNotDispatched(Class<?> type) {
        assertNotDispatched(type, event -> true);
    }

    <E> void assertNotDispatched(Class<E> type, Predicate<? super E> test) {
        check(
                dispatched(type).stream().noneMatch(test),
                "Expected no such " + type.getSimpleName() + " to be dispatched");
    }

    void assertNothingDispatched() {
        check(events.isEmpty(), "Expected nothing to be dispatched");
    }

    Dispatcher real() {
        return real;
    }

    private void recordOr(Object event, Consumer<Object> otherwise) {
        boolean chosen = only.isEmpty()
                ? !event.getClass().getName().startsWith("org.springframework.")
                : only.stream().anyMatch(type -> type.isInstance(event));
        if (chosen && except.stream().noneMatch(type -> type.isInstance(event))) {
            EventDeferral.runWhenDue(App.current(), event, () -> events.add(event));
        } else {
            otherwise.accept(event);
        }
    }

    private void check(boolean holds, String expectation) {
        if (!holds) {
            throw new AssertionError(expectation + ". These were dispatched: " + events);
        }
    }
}
