package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.ClosureCommand;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.Injector;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** The commands by name: the beans, read at first use, and those that code adds. An application's replaces the library's. */
final class CommandRegistry {

    private static final String LIBRARY_PACKAGE = "io.github.laravelspring.";

    private final ObjectProvider<Command> beans;
    private volatile @Nullable SortedMap<String, Command> commands;

    CommandRegistry(ObjectProvider<Command> beans) {
        this.beans = beans;
    }

    SortedMap<String, Command> all() {
        SortedMap<String, Command> known = commands;
        return known != null ? known : add(List.of());
    }

    synchronized SortedMap<String, Command> add(List<Command> more) {
        SortedMap<String, Command> byName = new TreeMap<>();
        if (commands == null) {
            beans.orderedStream().forEach(command -> put(byName, command));
        } else {
            byName.putAll(commands);
        }
        more.forEach(command -> put(byName, command));
        SortedMap<String, Command> updated = Collections.unmodifiableSortedMap(byName);
        commands = updated;
        return updated;
    }

    private static void put(Map<String, Command> byName, Command command) {
        if (Injector.findMethod(command.getClass(), "handle").isEmpty()) {
            throw new MisconfigurationException(
                    "The command " + command.getClass().getName() + " has no handle method.",
                    "Declare one that returns void or an exit code.");
        }
        String name = Signature.parse(command.signature()).name();
        byName.merge(name, command, (first, second) -> preferred(name, first, second));
    }

    private static Command preferred(String name, Command first, Command second) {
        if (first.equals(second)) {
            return first;
        }
        if (isBuiltIn(first) == isBuiltIn(second)) {
            throw new MisconfigurationException(
                    "The commands %s and %s have the same name, %s."
                            .formatted(
                                    first.getClass().getName(),
                                    second.getClass().getName(),
                                    name),
                    "Rename one in its signature.");
        }
        return isBuiltIn(first) ? second : first;
    }

    private static boolean isBuiltIn(Command command) {
        return command.getClass().getName().startsWith(LIBRARY_PACKAGE)
                && command.getClass().getEnclosingClass() == null
                && !(command instanceof ClosureCommand);
    }
}
