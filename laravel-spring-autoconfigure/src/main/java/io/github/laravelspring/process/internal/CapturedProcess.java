package io.github.laravelspring.process.internal;

import io.github.laravelspring.process.InvokedProcess;
import io.github.laravelspring.process.OutputType;
import io.github.laravelspring.process.PendingProcess;
import io.github.laravelspring.process.ProcessResult;

/** The output of a process, real or faked. */
public abstract class CapturedProcess implements InvokedProcess {

    protected final PendingProcess.Options options;
    private final Captured standard = new Captured();
    private final Captured errors = new Captured();

    protected CapturedProcess(PendingProcess.Options options) {
        this.options = options;
    }

    @Override
    public synchronized String output() {
        return standard.text.toString();
    }

    @Override
    public synchronized String errorOutput() {
        return errors.text.toString();
    }

    @Override
    public synchronized String latestOutput() {
        return standard.latest();
    }

    @Override
    public synchronized String latestErrorOutput() {
        return errors.latest();
    }

    protected final synchronized void print(OutputType type, String text) {
        if (!options.quiet()) {
            (type == OutputType.STDOUT ? standard : errors).text.append(text);
        }
        options.listener().accept(type, text);
    }

    protected final synchronized long keptCharacters() {
        return (long) standard.text.length() + errors.text.length();
    }

    protected final ProcessResult result(int exitCode) {
        return new ProcessResult(options.program(), exitCode, output(), errorOutput());
    }

    private static final class Captured {

        private final StringBuilder text = new StringBuilder();
        private int seen;

        String latest() {
            String latest = text.substring(seen);
            seen = text.length();
            return latest;
        }
    }
}
