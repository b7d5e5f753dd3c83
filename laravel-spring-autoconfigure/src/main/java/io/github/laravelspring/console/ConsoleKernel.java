package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.CommandWords;
import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;

/** Runs the application's commands. */
@Swappable
public interface ConsoleKernel {

    /**
     * Runs a command without a terminal. The first parameter is its name, or a line that is split as a shell would; each
     * further one is a single word, and so the place for text from users. A mistake in them, or an exception from the
     * command, gives a non-zero exit code and a message in the error output.
     */
    CommandResult call(String command, String... arguments);

    /** Runs a command with arguments by their names and options by theirs, dashes included. A value may be a list, or a boolean for a switch. */
    default CommandResult call(String command, Map<String, ?> parameters) {
        return call(command, CommandWords.from(all(), command, parameters));
    }

    default CommandResult call(Class<? extends Command> command, String... arguments) {
        return call(CommandWords.nameOf(all(), command), arguments);
    }

    /** Runs a command whose questions the respondent answers, hands over each line of both outputs, and gives the exit code. */
    int converse(String command, List<String> arguments, Respondent respondent, Consumer<String> output);

    /** Runs a command line on the process's own standard streams, and gives its exit code. */
    int handle(List<String> commandLine);

    /** Adds a command that is not a bean. */
    void add(Command command);

    /** The commands by name. */
    SortedMap<String, Command> all();
}
