package io.github.laravelspring.process;

import io.github.laravelspring.support.Str;

/**
 * How a process ended.
 *
 * @param program the command's first word; its arguments may be secret, and so stay out of messages
 */
public record ProcessResult(String program, int exitCode, String output, String errorOutput) {

    public boolean successful() {
        return exitCode == 0;
    }

    public boolean failed() {
        return !successful();
    }

    public boolean seeInOutput(String text) {
        return output.contains(text);
    }

    public boolean seeInErrorOutput(String text) {
        return errorOutput.contains(text);
    }

    public ProcessResult throwIfFailed() {
        return throwIf(true);
    }

    /** Throws for a failed process, if the condition holds. */
    public ProcessResult throwIf(boolean condition) {
        if (condition && failed()) {
            throw new ProcessFailedException(
                    "ended with exit code " + exitCode + ". " + Str.limit(Str.squish(errorOutput), 500), this);
        }
        return this;
    }
}
