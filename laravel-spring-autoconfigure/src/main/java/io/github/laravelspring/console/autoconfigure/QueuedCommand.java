package io.github.laravelspring.console.autoconfigure;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;

/** A command as a job. */
record QueuedCommand(String command, List<String> arguments) implements ShouldQueue {

    void handle(ConsoleKernel kernel) {
        CommandResult result = kernel.call(command, arguments.toArray(String[]::new));
        if (!result.successful()) {
            throw new CommandFailedException(
                    "The command %s ended with %d. %s"
                            .formatted(command, result.exitCode(), result.errorOutput())
                            .strip(),
                    result.exitCode());
        }
    }

    @Override
    public String displayName() {
        return "artisan " + command;
    }
}
