package io.github.laravelspring.events;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The facade of {@link Dispatcher}. */
public final class Event {

    private Event() {}

    public static void dispatch(Object event) {
        root().dispatch(event);
    }

    public static void dispatch(String name) {
        root().dispatch(name);
    }

    public static void dispatch(String name, Object... payload) {
        root().dispatch(name, payload);
    }

    public static void dispatchIf(boolean condition, Object event) {
        if (condition) {
            dispatch(event);
        }
    }

    public static void dispatchUnless(boolean condition, Object event) {
        dispatchIf(!condition, event);
    }

    public static <E> void listen(Class<E> event, Consumer<? super E> listener) {
        root().listen(event, listener);
    }

    public static void listen(Class<?> event, Class<?> listener) {
        root().listen(event, listener);
    }

    public static void listen(Class<?> event, Class<?> listener, String method) {
        root().listen(event, listener, method);
    }

    public static void listen(String pattern, BiConsumer<String, List<?>> listener) {
        root().listen(pattern, listener);
    }

    public static <E> void intercept(Class<E> event, Predicate<? super E> listener) {
        root().intercept(event, listener);
    }

    public static void subscribe(Class<?> subscriber) {
        root().subscribe(subscriber);
    }

    public static void forget(Class<?> event) {
        root().forget(event);
    }

    public static boolean hasListeners(Class<?> event) {
        return root().hasListeners(event);
    }

    public static void defer(Runnable work, Class<?>... only) {
        root().defer(work, only);
    }

    public static void defer(Runnable work, List<String> patterns) {
        root().defer(work, patterns);
    }

    /** Records events of these classes, or all, in place of calling their listeners, until the current test ends. */
    public static EventFake fake(Class<?>... only) {
        EventFake fake = new EventFake(root() instanceof EventFake earlier ? earlier.real() : root(), List.of(only));
        App.swap(Dispatcher.class, fake);
        return fake;
    }

    /** Like {@link #fake}, until the work ends. */
    public static EventFake fakeFor(Runnable work, Class<?>... only) {
        Dispatcher before = root();
        EventFake fake = fake(only);
        try {
            work.run();
            return fake;
        } finally {
            App.swap(Dispatcher.class, before);
        }
    }

    public static void assertDispatched(Class<?> event) {
        faked().assertDispatched(event);
    }

    public static void assertDispatched(String name) {
        faked().assertDispatched(name);
    }

    public static void assertDispatched(Class<?> event, int times) {
        faked().assertDispatched(event, times);
    }

    public static <E> void assertDispatched(Class<E> event, Predicate<? super E> test) {
        faked().assertDispatched(event, test);
    }

    public static void assertDispatchedOnce(Class<?> event) {
        faked().assertDispatched(event, 1);
    }

    public static void assertNotDispatched(Class<?> event) {
        faked().assertNotDispatched(event);
    }

    public static <E> void assertNotDispatched(Class<E> event, Predicate<? super E> test) {
        faked().assertNotDispatched(event, test);
    }

    public static void assertNothingDispatched() {
        faked().assertNothingDispatched();
    }

    /** It needs no fake. */
    public static void assertListening(Class<?> event, Class<?> listener) {
        List<Class<?>> attached = root().listeners().stream()
                .filter(registered -> registered.event().equals(event.getName()))
                .<Class<?>>map(RegisteredListener::listener)
                .toList();
        if (!attached.contains(listener)) {
            throw new AssertionError("Expected %s to listen to %s. These do: %s"
                    .formatted(listener.getSimpleName(), event.getSimpleName(), attached));
        }
    }

    private static EventFake faked() {
        if (root() instanceof EventFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Event.fake() before the code under test.");
    }

    private static Dispatcher root() {
        return Facade.root(Dispatcher.class);
    }
}
