package io.github.laravelspring.schedule;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.schedule.internal.TaskPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What happens around a task. A hook or a ping that fails is reported, and does not fail the task. */
abstract sealed class TaskHooks extends Frequencies permits ScheduledTask {

    TaskHooks(TaskPlan plan) {
        super(plan);
    }

    public ScheduledTask before(Runnable hook) {
        plan.before.add(hook);
        return self();
    }

    public ScheduledTask after(Consumer<TaskRun> hook) {
        plan.after.add(hook);
        return self();
    }

    public ScheduledTask onSuccess(Consumer<TaskRun> hook) {
        return afterIf(TaskRun::successful, hook);
    }

    public ScheduledTask onFailure(Consumer<TaskRun> hook) {
        return afterIf(run -> !run.successful(), hook);
    }

    public ScheduledTask pingBefore(String url) {
        return before(plan.pingOf(url));
    }

    public ScheduledTask pingBeforeIf(boolean condition, String url) {
        return condition ? pingBefore(url) : self();
    }

    public ScheduledTask thenPing(String url) {
        return after(ping(url));
    }

    public ScheduledTask thenPingIf(boolean condition, String url) {
        return condition ? thenPing(url) : self();
    }

    public ScheduledTask pingOnSuccess(String url) {
        return onSuccess(ping(url));
    }

    public ScheduledTask pingOnFailure(String url) {
        return onFailure(ping(url));
    }

    public ScheduledTask sendOutputTo(Path file) {
        return after(run -> write(file, run.output(), StandardOpenOption.TRUNCATE_EXISTING));
    }

    public ScheduledTask appendOutputTo(Path file) {
        return after(run -> write(file, run.output(), StandardOpenOption.APPEND));
    }

    /** Sends no mail for a run without output. */
    public ScheduledTask emailOutputTo(String... addresses) {
        return afterIf(run -> !run.output().isBlank(), run -> mail(run, addresses));
    }

    public ScheduledTask emailOutputOnFailure(String... addresses) {
        return onFailure(run -> mail(run, addresses));
    }

    private static void mail(TaskRun run, String[] addresses) {
        String subject = "The task \"%s\" %s"
                .formatted(run.name(), run.successful() ? "has run" : "failed with exit code " + run.exitCode());
        Mail.raw(
                run.output().isBlank() ? subject : run.output(),
                envelope -> envelope.to(List.of(addresses)).subject(subject));
    }

    private ScheduledTask afterIf(Predicate<TaskRun> condition, Consumer<TaskRun> hook) {
        return after(run -> Optional.of(run).filter(condition).ifPresent(hook));
    }

    private Consumer<TaskRun> ping(String url) {
        Runnable ping = plan.pingOf(url);
        return run -> ping.run();
    }

    private static void write(Path path, String text, StandardOpenOption mode) {
        Path file = App.current().basePath("").resolve(path);
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, text, StandardOpenOption.CREATE, mode);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
