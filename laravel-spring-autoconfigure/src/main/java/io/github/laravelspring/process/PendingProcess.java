package io.github.laravelspring.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.Facade;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** A process with its options. It is immutable: each option gives a new one. */
public final class PendingProcess {

    private List<String> arguments = List.of();
    private String commandLine = "";
    private String program = "";
    private @Nullable Path folder;
    private byte[] input = new byte[0];
    private Map<String, String> variables = Map.of();
    private Set<String> removedVariables = Set.of();
    private @Nullable Duration timeout;
    private @Nullable Duration idleTimeout;
    private boolean quiet;
    private boolean terminal;
    private BiConsumer<OutputType, String> listener = (type, text) -> {};

    PendingProcess() {}

    @CheckReturnValue
    public PendingProcess command(List<String> words) {
        Assert.notEmpty(words, "A command needs a program.");
        return with(copy -> {
            copy.arguments = List.copyOf(words);
            copy.commandLine = String.join(" ", words);
            copy.program = words.get(0);
        });
    }

    /** The shell reads the text, so keep users' input out of it. */
    @CheckReturnValue
    public PendingProcess command(String shellCommand) {
        List<String> shell =
                File.separatorChar == '\\' ? List.of("cmd", "/c", shellCommand) : List.of("sh", "-c", shellCommand);
        return command(shell).with(copy -> {
            copy.commandLine = shellCommand;
            copy.program = programOf(shellCommand);
        });
    }

    @CheckReturnValue
    public PendingProcess path(Path workingFolder) {
        return with(copy -> copy.folder = workingFolder);
    }

    @CheckReturnValue
    public PendingProcess input(String text) {
        return input(text.getBytes(UTF_8));
    }

    @CheckReturnValue
    public PendingProcess input(byte[] bytes) {
        return with(copy -> copy.input = bytes.clone());
    }

    /** Adds to the variables that the process inherits. */
    @CheckReturnValue
    public PendingProcess env(Map<String, String> added) {
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(added);
        return with(copy -> copy.variables = Map.copyOf(all));
    }

    @CheckReturnValue
    public PendingProcess withoutEnv(String... names) {
        return with(copy -> copy.removedVariables =
                Stream.concat(removedVariables.stream(), Stream.of(names)).collect(Collectors.toUnmodifiableSet()));
    }

    @CheckReturnValue
    public PendingProcess timeout(Duration longest) {
        return with(copy -> copy.timeout = longest);
    }

    @CheckReturnValue
    public PendingProcess forever() {
        return timeout(ChronoUnit.FOREVER.getDuration());
    }

    @CheckReturnValue
    public PendingProcess idleTimeout(Duration longestSilence) {
        return with(copy -> copy.idleTimeout = longestSilence);
    }

    /** Keeps no output. A listener still gets it. */
    @CheckReturnValue
    public PendingProcess quietly() {
        return with(copy -> copy.quiet = true);
    }

    /** Gives the process this one's own input and output, as an editor needs. */
    @CheckReturnValue
    public PendingProcess tty() {
        return with(copy -> copy.terminal = true);
    }

    /** Gets the output as it comes, on another thread, one piece at a time. */
    @CheckReturnValue
    public PendingProcess onOutput(BiConsumer<OutputType, String> next) {
        return with(copy -> copy.listener = listener.andThen(next));
    }

    public InvokedProcess start() {
        Assert.state(!arguments.isEmpty(), "The process has no command.");
        return Facade.root(ProcessRunner.class).start(this);
    }

    public InvokedProcess start(List<String> words) {
        return command(words).start();
    }

    public InvokedProcess start(String shellCommand) {
        return command(shellCommand).start();
    }

    public ProcessResult run() {
        return start().await();
    }

    public ProcessResult run(List<String> words) {
        return command(words).run();
    }

    public ProcessResult run(String shellCommand) {
        return command(shellCommand).run();
    }

    /** The command as it was given, with a list joined by spaces. */
    public String commandLine() {
        return commandLine;
    }

    public Options options() {
        return new Options(
                program,
                arguments,
                folder,
                ByteBuffer.wrap(input).asReadOnlyBuffer(),
                variables,
                removedVariables,
                timeout,
                idleTimeout,
                quiet,
                terminal,
                listener);
    }

    /** A command that begins by setting a variable, perhaps to a secret, goes by the name of the shell. */
    private static String programOf(String shellCommand) {
        String first = shellCommand.strip().split("\\s", 2)[0];
        return first.contains("=") ? "The shell command" : first;
    }

    private PendingProcess with(Consumer<PendingProcess> change) {
        PendingProcess copy = new PendingProcess();
        ReflectionUtils.shallowCopyFieldState(this, copy);
        change.accept(copy);
        return copy;
    }

    /** What a runner or a test reads. A null timeout stands for {@code laravel.process.timeout}. */
    public record Options(
            String program,
            List<String> arguments,
            @Nullable Path path,
            ByteBuffer input,
            Map<String, String> env,
            Set<String> withoutEnv,
            @Nullable Duration timeout,
            @Nullable Duration idleTimeout,
            boolean quiet,
            boolean tty,
            BiConsumer<OutputType, String> listener) {}
}
