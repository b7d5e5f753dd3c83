package io.github.laravelspring.process;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/** Runs programs. A list of arguments goes to the program as it is, while one string is read by the shell. */
public final class Processes {

    private Processes() {}

    public static ProcessResult run(List<String> arguments) {
        return new PendingProcess().run(arguments);
    }

    public static ProcessResult run(String shellCommand) {
        return new PendingProcess().run(shellCommand);
    }

    public static InvokedProcess start(List<String> arguments) {
        return new PendingProcess().start(arguments);
    }

    public static InvokedProcess start(String shellCommand) {
        return new PendingProcess().start(shellCommand);
    }

    @CheckReturnValue
    public static PendingProcess command(List<String> arguments) {
        return new PendingProcess().command(arguments);
    }

    @CheckReturnValue
    public static PendingProcess command(String shellCommand) {
        return new PendingProcess().command(shellCommand);
    }

    @CheckReturnValue
    public static PendingProcess path(Path folder) {
        return new PendingProcess().path(folder);
    }

    @CheckReturnValue
    public static PendingProcess input(String text) {
        return new PendingProcess().input(text);
    }

    @CheckReturnValue
    public static PendingProcess env(Map<String, String> variables) {
        return new PendingProcess().env(variables);
    }

    @CheckReturnValue
    public static PendingProcess timeout(Duration longest) {
        return new PendingProcess().timeout(longest);
    }

    @CheckReturnValue
    public static PendingProcess idleTimeout(Duration longestSilence) {
        return new PendingProcess().idleTimeout(longestSilence);
    }

    @CheckReturnValue
    public static PendingProcess forever() {
        return new PendingProcess().forever();
    }

    @CheckReturnValue
    public static PendingProcess quietly() {
        return new PendingProcess().quietly();
    }

    @CheckReturnValue
    public static PendingProcess onOutput(BiConsumer<OutputType, String> listener) {
        return new PendingProcess().onOutput(listener);
    }

    /** Starts the processes together. */
    public static <K> ProcessPool<K> pool(Map<K, PendingProcess> processes) {
        return new ProcessPool<>(processes);
    }

    public static List<ProcessResult> concurrently(List<PendingProcess> processes) {
        Map<Integer, PendingProcess> numbered = new LinkedHashMap<>();
        processes.forEach(process -> numbered.put(numbered.size(), process));
        return List.copyOf(pool(numbered).await().values());
    }

    /** Runs the processes in turn, each reading the text that the one before printed. The result is the last one's, or the first failure. */
    public static ProcessResult pipe(List<PendingProcess> processes) {
        Assert.notEmpty(processes, "A pipe needs a process.");
        ProcessResult result = processes.get(0).run();
        for (int index = 1; index < processes.size() && result.successful(); index++) {
            if (result.output().indexOf('\uFFFD') >= 0) {
                throw new ProcessFailedException(
                        "printed what is not UTF-8 text, which pipe() would damage. Use the shell's | for binary data.",
                        result);
            }
            result = processes.get(index).input(result.output()).run();
        }
        return result;
    }

    /** Lets every process succeed without running. */
    public static void fake() {
        fake(Map.of("*", describe()));
    }

    /** Answers the commands that match a pattern, the longest pattern first. Others really run. */
    public static void fake(Map<String, ? extends ProcessStub> stubs) {
        ProcessFake.install().add(stubs);
    }

    /** Makes a command that no stub matches fail. */
    public static void preventStrayProcesses() {
        ProcessFake.install().preventStrays();
    }

    @CheckReturnValue
    public static ProcessDescription describe() {
        return new ProcessDescription(List.of(), 0, 0);
    }

    @CheckReturnValue
    public static ProcessDescription result(String output) {
        return describe().output(output);
    }

    /** A stub that gives these in turn, and then fails. */
    public static ProcessStub sequence(ProcessStub... stubs) {
        Queue<ProcessStub> remaining = new ConcurrentLinkedQueue<>(List.of(stubs));
        return process -> Objects.requireNonNull(remaining.poll(), "The sequence of fake processes is used up.")
                .describe(process);
    }

    public static void assertRan(String command) {
        assertRan((process, result) -> process.commandLine().equals(command));
    }

    public static void assertRan(BiPredicate<PendingProcess, ProcessResult> test) {
        ProcessFake.current().assertCount(test, count -> count > 0, "a matching process");
    }

    public static void assertRanTimes(String command, int times) {
        ProcessFake.current()
                .assertCount(
                        (process, result) -> process.commandLine().equals(command),
                        count -> count == times,
                        times + " runs of " + command);
    }

    public static void assertDidntRun(String command) {
        assertRanTimes(command, 0);
    }

    public static void assertDidntRun(BiPredicate<PendingProcess, ProcessResult> test) {
        ProcessFake.current().assertCount(test, count -> count == 0, "no matching process");
    }

    public static void assertNothingRan() {
        assertDidntRun((process, result) -> true);
    }
}
