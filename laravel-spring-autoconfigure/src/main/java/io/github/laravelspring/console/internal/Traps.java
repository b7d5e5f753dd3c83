package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.CommandSignal;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jline.utils.Signals;

/** The signal handlers of one run, which end with it. */
public final class Traps implements AutoCloseable {

    private final Map<CommandSignal, List<Runnable>> handlers = new EnumMap<>(CommandSignal.class);
    private final List<Runnable> restorers = new ArrayList<>();

    synchronized void set(CommandSignal signal, Runnable handler) {
        handlers.computeIfAbsent(signal, this::listen).add(handler);
    }

    @Override
    public synchronized void close() {
        restorers.forEach(Runnable::run);
    }

    private List<Runnable> listen(CommandSignal signal) {
        if (!SystemScreen.hasLineEditor()) {
            throw new MisconfigurationException(
                    "Trapping a signal needs a dependency that is not on the class path.",
                    "Add org.jline:jline-reader to the build.");
        }
        List<Runnable> listeners = new CopyOnWriteArrayList<>();
        String name = signal.name().substring("SIG".length());
        Object previous = Signals.register(name, () -> listeners.forEach(Runnable::run));
        restorers.add(() -> Signals.unregister(name, previous));
        return listeners;
    }
}
