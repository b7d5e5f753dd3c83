package io.github.laravelspring.events.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.RegisteredListener;
import java.util.Comparator;
import java.util.List;

/** Lists the registered listeners. */
public final class EventListCommand extends Command {

    @Override
    public String signature() {
        return "event:list {--event= : List only the events whose names contain this}";
    }

    @Override
    public String description() {
        return "List the events and their listeners";
    }

    public void handle(Dispatcher events) {
        String filter = requireNonNullElse(option("event"), "");
        List<List<String>> rows = events.listeners().stream()
                .filter(listener -> listener.event().contains(filter))
                .sorted(Comparator.comparing(RegisteredListener::event))
                .map(listener -> List.of(listener.event(), nameOf(listener)))
                .toList();
        if (rows.isEmpty()) {
            info("No listener is registered for such events.");
        } else {
            table(List.of("Event", "Listener"), rows);
        }
    }

    private static String nameOf(RegisteredListener listener) {
        String type = listener.listener().getName();
        return listener.method().isEmpty() ? "Closure in " + type : type + "@" + listener.method();
    }
}
