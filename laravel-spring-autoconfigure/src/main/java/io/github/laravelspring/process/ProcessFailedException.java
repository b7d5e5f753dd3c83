package io.github.laravelspring.process;

/** A process failed. */
public class ProcessFailedException extends RuntimeException {

    private final transient ProcessResult result;

    public ProcessFailedException(String what, ProcessResult result) {
        super((result.program() + " " + what).strip());
        this.result = result;
    }

    public ProcessResult result() {
        return result;
    }
}
