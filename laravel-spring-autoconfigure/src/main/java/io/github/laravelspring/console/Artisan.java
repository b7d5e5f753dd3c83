package io.github.laravelspring.console;

import io.github.laravelspring.foundation.Facade;
import java.util.SortedMap;

/** The facade of {@link ConsoleKernel}. */
public final class Artisan {

    private Artisan() {}

    public static CommandResult call(String command, String... arguments) {
        return Facade.root(ConsoleKernel.class).call(command, arguments);
    }

    public static SortedMap<String, Command> all() {
        return Facade.root(ConsoleKernel.class).all();
    }
}
