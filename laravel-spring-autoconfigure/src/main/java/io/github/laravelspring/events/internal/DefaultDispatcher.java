package io.github.laravelspring.events.internal;

import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.EventSubscriber;
import io.github.laravelspring.events.NamedEvent;
import io.github.laravelspring.events.RegisteredListener;
import io.github.laravelspring.events.ShouldHandleEventsAfterCommit;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.CommitHooks;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dispatches by publishing through Spring, which comes back to {@link #notifyListeners}. */
public final class DefaultDispatcher implements Dispatcher {

    private final Application application;
    private volatile Table table = new Table(List.of());

    public DefaultDispatcher(Application application) {
        this.application = application;
    }

    @Override
    public void dispatch(Object event) {
        EventDeferral.runWhenDue(application, event, () -> application.context().publishEvent(event));
    }

    @Override
    public void notifyListeners(Object event) {
        List<Entry> entries = event instanceof NamedEvent named
                ? table.matching(NamedEvent.class, named.name())
                : table.forClass(event.getClass());
        if (!entries.isEmpty()) {
            EventDeferral.runWhenDue(application, event, () -> callInTurn(entries, event));
        }
    }

    @Override
    public <E> void listen(Class<E> event, Consumer<? super E> listener) {
        add(new Entry(describe(event.getName(), listener), event, heard -> {
            listener.accept(event.cast(heard));
            return true;
        }));
    }

    @Override
    public void listen(String pattern, BiConsumer<String, List<?>> listener) {
        add(new Entry(describe(pattern, listener), null, heard -> {
            NamedEvent named = NamedEvent.of(heard);
            listener.accept(named.name(), named.payload());
            return true;
        }));
    }

    @Override
    public void listen(Class<?> event, Class<?> listener, String method) {
        add(event, ListenerMethod.find(listener, method, event));
    }

    @Override
    public <E> void intercept(Class<E> event, Predicate<? super E> listener) {
        add(new Entry(describe(event.getName(), listener), event, heard -> listener.test(event.cast(heard))));
    }

    @Override
    public void subscribe(Class<?> subscriber) {
        if (EventSubscriber.class.isAssignableFrom(subscriber)) {
            ((EventSubscriber) application.make(subscriber)).subscribe(this);
            return;
        }
        List<ListenerMethod> handlers = ListenerMethod.handlersOf(subscriber);
        if (handlers.isEmpty()) {
            throw new MisconfigurationException(
                    subscriber.getName() + " subscribes to nothing.",
                    "Implement EventSubscriber, or give it methods whose names start with handle.");
        }
        handlers.forEach(handler -> add(handler.event(), handler));
    }

    @Override
    public synchronized void forget(Class<?> event) {
        table = new Table(table.entries.stream()
                .filter(entry -> !event.equals(entry.type()))
                .toList());
    }

    @Override
    public boolean hasListeners(Class<?> event) {
        return !table.forClass(event).isEmpty();
    }

    @Override
    public List<RegisteredListener> listeners() {
        return table.entries.stream().map(Entry::description).toList();
    }

    private static void callInTurn(List<Entry> entries, Object event) {
        for (Entry entry : entries) {
            if (!entry.call().test(event)) {
                return;
            }
        }
    }

    /** A method that is both discovered and listed is registered once. */
    private synchronized void add(Class<?> event, ListenerMethod method) {
        RegisteredListener description = new RegisteredListener(
                event.getName(), method.listener(), method.method().getName());
        if (!listeners().contains(description)) {
            add(new Entry(description, event, heard -> call(method, heard)));
        }
    }

    private synchronized void add(Entry entry) {
        table = new Table(
                Stream.concat(table.entries.stream(), Stream.of(entry)).toList());
    }

    private boolean call(ListenerMethod method, Object event) {
        Object listener = application.make(method.listener());
        if (application
                .find(ListenerQueueing.class)
                .filter(queue -> queue.offer(listener, method, event))
                .isPresent()) {
            return true;
        }
        if (listener instanceof ShouldHandleEventsAfterCommit) {
            CommitHooks.of(application).afterCommit(() -> method.invoke(application, listener, event));
            return true;
        }
        return method.invoke(application, listener, event);
    }

    private static RegisteredListener describe(String event, Object lambda) {
        Class<?> type = lambda.getClass();
        return new RegisteredListener(event, type.isHidden() ? type.getNestHost() : type, "");
    }

    /** Without a type, it listens by the pattern in its description. */
    private record Entry(
            RegisteredListener description, @Nullable Class<?> type, Predicate<Object> call) {

        boolean hears(Class<?> event, String name) {
            return type != null ? type.isAssignableFrom(event) : Str.is(description.event(), name);
        }
    }

    /** The listeners at one moment. Registering makes a new table, so no lookup can be stale. */
    private static final class Table {

        private final List<Entry> entries;
        private final Map<Class<?>, List<Entry>> byClass = new ConcurrentHashMap<>();

        Table(List<Entry> entries) {
            this.entries = entries;
        }

        List<Entry> forClass(Class<?> event) {
            return byClass.computeIfAbsent(event, type -> matching(type, type.getName()));
        }

        List<Entry> matching(Class<?> event, String name) {
            return entries.stream().filter(entry -> entry.hears(event, name)).toList();
        }
    }
}
