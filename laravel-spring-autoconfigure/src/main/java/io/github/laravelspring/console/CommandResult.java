package io.github.laravelspring.console;

/** How a command that was called from code ended, and what it wrote. */
public record CommandResult(int exitCode, String output, String errorOutput) {

    public boolean successful() {
        return exitCode == Command.SUCCESS;
    }
}
