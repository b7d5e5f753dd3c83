package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.TextTable;
import io.github.laravelspring.foundation.Facade;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** A command under test. Say what it should ask and write; an {@code assert} method then runs it and checks all. */
public final class PendingCommand {

    private record Exchange(
            String question, String answer, @Nullable List<String> choices) {}

    private final String command;
    private final List<String> arguments;
    private final Deque<Exchange> exchanges = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Consumer<String>> outputChecks = new ArrayList<>();

    PendingCommand(String command, List<String> arguments) {
        this.command = command;
        this.arguments = arguments;
    }

    /** Questions are expected in the order given. An empty answer takes the default. */
    @CheckReturnValue
    public PendingCommand expectsQuestion(String question, String answer) {
        exchanges.add(new Exchange(question, answer, null));
        return this;
    }

    @CheckReturnValue
    public PendingCommand expectsConfirmation(String question, boolean answer) {
        return expectsQuestion(question, answer ? "yes" : "no");
    }

    @CheckReturnValue
    public PendingCommand expectsChoice(String question, String answer, List<String> choices) {
        exchanges.add(new Exchange(question, answer, choices));
        return this;
    }

    /** A whole line of the output or of the error output, after those that are already expected. */
    @CheckReturnValue
    public PendingCommand expectsOutput(String line) {
        lines.addAll(List.of(line.split("\n", -1)));
        return this;
    }

    @CheckReturnValue
    public PendingCommand expectsTable(List<String> headers, List<? extends List<?>> rows) {
        return expectsOutputToContain(String.join("\n", TextTable.lines(headers, rows)));
    }

    @CheckReturnValue
    public PendingCommand expectsOutputToContain(String text) {
        return checking(output -> output.contains(text), "did not write \"" + text + "\"");
    }

    @CheckReturnValue
    public PendingCommand doesntExpectOutput(String line) {
        return checking(output -> output.lines().noneMatch(line::equals), "wrote the line \"" + line + "\"");
    }

    @CheckReturnValue
    public PendingCommand doesntExpectOutputToContain(String text) {
        return checking(output -> !output.contains(text), "wrote \"" + text + "\"");
    }

    public void assertSuccessful() {
        assertExitCode(Command.SUCCESS);
    }

    public void assertFailed() {
        run(exitCode -> exitCode != Command.SUCCESS, "a failure");
    }

    public void assertExitCode(int expected) {
        run(exitCode -> exitCode == expected, String.valueOf(expected));
    }

    private PendingCommand checking(Predicate<String> test, String complaint) {
        outputChecks.add(output -> check(test.test(output), complaint, output));
        return this;
    }

    private void run(IntPredicate wanted, String description) {
        Collection<String> transcript = new ConcurrentLinkedQueue<>();
        Deque<Exchange> remaining = new ArrayDeque<>(exchanges);
        int exitCode = Facade.root(ConsoleKernel.class)
                .converse(
                        command,
                        arguments,
                        question -> answer(question, remaining, String.join("\n", transcript)),
                        transcript::add);
        String output = String.join("\n", transcript);
        check(wanted.test(exitCode), "ended with " + exitCode + " instead of " + description, output);
        check(
                remaining.isEmpty(),
                "did not ask " + remaining.stream().map(Exchange::question).toList(),
                output);
        checkLines(output);
        outputChecks.forEach(outputCheck -> outputCheck.accept(output));
    }

    private Optional<String> answer(Question question, Deque<Exchange> remaining, String output) {
        String asked = "asked \"" + question.text() + "\"";
        check(!remaining.isEmpty(), asked + ", which was not expected", output);
        Exchange next = remaining.remove();
        check(next.question().equals(question.text()), asked + " instead of \"" + next.question() + "\"", output);
        check(
                next.choices() == null || next.choices().equals(question.choices()),
                asked + " with the choices " + question.choices() + " instead of " + next.choices(),
                output);
        return Optional.of(next.answer());
    }

    private void checkLines(String output) {
        List<String> unread = output.lines().toList();
        for (String line : lines) {
            int index = unread.indexOf(line);
            check(index >= 0, "did not write the line \"" + line + "\" in its turn", output);
            unread = unread.subList(index + 1, unread.size());
        }
    }

    private void check(boolean holds, String complaint, String output) {
        if (!holds) {
            throw new AssertionError("The command " + command + " " + complaint + ". Its output:\n" + output);
        }
    }
}
