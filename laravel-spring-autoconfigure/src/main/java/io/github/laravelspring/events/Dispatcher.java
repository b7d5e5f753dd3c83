package io.github.laravelspring.events;

import io.github.laravelspring.events.internal.EventDeferral;
import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Sends events to listeners, on the dispatching thread and in the order of registration. A listener of a class also
 * hears of its subclasses. {@link Event} is its facade.
 */
@Swappable
public interface Dispatcher {

    /** Reaches these listeners and Spring's. What a listener throws, this throws. */
    void dispatch(Object event);

    /** Reaches these listeners alone. It is called for each event that is published through Spring. */
    void notifyListeners(Object event);

    <E> void listen(Class<E> event, Consumer<? super E> listener);

    /** Adds a listener that keeps the event from the later ones by returning false. */
    <E> void intercept(Class<E> event, Predicate<? super E> listener);

    /** Calls a method of the listener's bean, or of a new object from the container. It may return false to intercept. */
    void listen(Class<?> event, Class<?> listener, String method);

    /** Listens by name, where {@code *} matches any text. An object's name is that of its class. */
    void listen(String pattern, BiConsumer<String, List<?>> listener);

    /** Lets an {@link EventSubscriber} register itself, and registers the {@code handle…} methods of any other class. */
    void subscribe(Class<?> subscriber);

    /** Removes the listeners that were registered for this very class. */
    void forget(Class<?> event);

    /** Whether one of these listeners would hear of such an event. Spring's are not counted. */
    boolean hasListeners(Class<?> event);

    List<RegisteredListener> listeners();

    default void listen(Class<?> event, Class<?> listener) {
        listen(event, listener, "handle");
    }

    default void dispatch(String name) {
        dispatch(new NamedEvent(name, List.of()));
    }

    default void dispatch(String name, Object... payload) {
        dispatch(new NamedEvent(name, Arrays.asList(payload)));
    }

    /** Holds back this thread's events of these classes, or all, until the work has returned. If it throws, they are dropped. */
    default void defer(Runnable work, Class<?>... only) {
        EventDeferral.defer(
                work, event -> only.length == 0 || Stream.of(only).anyMatch(type -> type.isInstance(event)));
    }

    /** Like the other form, for names and patterns such as {@code "eloquent.created: *"}. */
    default void defer(Runnable work, List<String> patterns) {
        EventDeferral.defer(work, event -> Str.is(patterns, NamedEvent.of(event).name()));
    }
}
