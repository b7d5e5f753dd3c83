package io.github.laravelspring.process;

import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.lang.CheckReturnValue;

/** A faked process: what it prints, how often it says that it is running, and how it ends. Immutable. */
public final class ProcessDescription implements ProcessStub {

    final List<Map.Entry<OutputType, String>> lines;
    final int exitCode;
    final int iterations;

    ProcessDescription(List<Map.Entry<OutputType, String>> lines, int exitCode, int iterations) {
        this.lines = lines;
        this.exitCode = exitCode;
        this.iterations = iterations;
    }

    /** Adds a line, which gets a line break if it has none. */
    @CheckReturnValue
    public ProcessDescription output(String line) {
        return printing(OutputType.STDOUT, line);
    }

    @CheckReturnValue
    public ProcessDescription errorOutput(String line) {
        return printing(OutputType.STDERR, line);
    }

    @CheckReturnValue
    public ProcessDescription exitCode(int code) {
        return new ProcessDescription(lines, code, iterations);
    }

    /** How often {@code running()} is true. Each of those calls lets one line appear. */
    @CheckReturnValue
    public ProcessDescription iterations(int count) {
        return new ProcessDescription(lines, exitCode, count);
    }

    @Override
    public ProcessDescription describe(PendingProcess process) {
        return this;
    }

    private ProcessDescription printing(OutputType type, String line) {
        return new ProcessDescription(
                Stream.concat(lines.stream(), Stream.of(Map.entry(type, Str.finish(line, "\n"))))
                        .toList(),
                exitCode,
                iterations);
    }
}
