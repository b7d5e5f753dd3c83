package io.github.laravelspring.console;

import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.SortedMap;

/** Runs the application's commands. */
@Swappable
public interface ConsoleKernel {

    /**
     * Runs a command without a terminal. Each argument is one word, as a shell would pass it. A mistake in them, or an
     * exception from the command, gives a non-zero exit code and a message in the error output.
     */
    CommandResult call(String command, String... arguments);

    /** Runs a command line on the process's own standard streams, and gives its exit code. */
    int handle(List<String> commandLine);

    /** The commands by name. */
    SortedMap<String, Command> all();
}
