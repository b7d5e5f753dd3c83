package io.github.laravelspring.console;

/** Ends a command with a message on standard error, and without a stack trace. */
public class CommandFailedException extends RuntimeException {

    private final int exitCode;

    public CommandFailedException(String message, int exitCode) {
        super(message);
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }
}
