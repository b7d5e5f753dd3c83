package io.github.laravelspring.process;

/** A process was stopped for running, or for being silent, too long. Its result has what it had printed. */
public class ProcessTimedOutException extends ProcessFailedException {

    public ProcessTimedOutException(String what, ProcessResult result) {
        super(what, result);
    }
}
