package io.github.laravelspring.schedule.internal;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.internal.CommandWords;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.process.PendingProcess;
import io.github.laravelspring.process.ProcessResult;
import io.github.laravelspring.process.Processes;
import io.github.laravelspring.schedule.ScheduledTask;
import io.github.laravelspring.schedule.Scheduler;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.support.internal.Suggestions;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.util.Assert;

/** The list of tasks, and the choice of those that are due. */
public final class DefaultScheduler implements Scheduler {

    private static final int MAX_OUTPUT = 1 << 20;

    private final Application application;
    private final TaskRunner runner;
    private final ZoneId zone;
    private final List<TaskPlan> plans = new CopyOnWriteArrayList<>();
    private final Map<TaskPlan, String> commands = new ConcurrentHashMap<>();
    private final AsyncTaskExecutor threads;

    public DefaultScheduler(Application application, TaskRunner runner, ZoneId zone, AsyncTaskExecutor threads) {
        this.application = application;
        this.runner = runner;
        this.zone = zone;
        this.threads = threads;
    }

    @Override
    public ScheduledTask call(Runnable work) {
        return add("Closure at " + caller(), true, () -> {
                    work.run();
                    return new CommandResult(0, "", "");
                })
                .task();
    }

    @Override
    public ScheduledTask command(String commandLine) {
        CommandWords words = wordsOf(commandLine);
        Assert.hasText(words.name(), "A scheduled command needs a name.");
        return artisan(words.name(), words.arguments());
    }

    @Override
    public ScheduledTask command(Class<? extends Command> command, String... arguments) {
        return artisan(application.make(command).signature().strip().split("[\\s{]", 2)[0], List.of(arguments));
    }

    @Override
    public ScheduledTask exec(List<String> command) {
        return program(Processes.command(command));
    }

    @Override
    public ScheduledTask exec(String shellCommand) {
        return program(Processes.command(shellCommand));
    }

    @Override
    public List<ScheduledTask> tasks() {
        return plans.stream().map(TaskPlan::task).toList();
    }

    @Override
    public List<TaskRun> runDue() {
        Instant minute = application.clock().instant().truncatedTo(ChronoUnit.MINUTES);
        return start(minute, plan -> true).join();
    }

    public List<TaskPlan> plans() {
        return plans;
    }

    public TaskRunner runner() {
        return runner;
    }

    /** The tasks whose locks no other process would see. */
    public List<TaskPlan> withUnsharedLocks() {
        return plans.stream()
                .filter(plan -> plan.usesLocks() && !runner.hasSharedLocks())
                .toList();
    }

    public void releaseLocks() {
        plans.stream()
                .filter(plan -> plan.overlapLimit != null)
                .forEach(plan -> runner.overlapLock(plan).forceRelease());
    }

    public void verify() {
        commands.forEach((plan, command) -> {
            Set<String> known = application.make(ConsoleKernel.class).all().keySet();
            if (!known.contains(command)) {
                throw plan.mistake(
                        "a command that does not exist." + Suggestions.didYouMean(command, known),
                        "Declare the command as a bean.");
            }
        });
        Set<String> locks = new HashSet<>();
        for (TaskPlan plan : plans.stream().filter(TaskPlan::usesLocks).toList()) {
            if (plan.isAnonymous() || !locks.add(plan.lockName())) {
                throw plan.mistake("a lock, but no name of its own to take it by.", "Call name(...) on it.");
            }
            if (plan.oneServer && !runner.hasLocksAcrossNodes()) {
                throw plan.mistake(
                        "onOneServer(), but other nodes cannot see its cache store.",
                        "Set laravel.schedule.store or laravel.cache.default to a database or Redis store.");
            }
        }
    }

    /** Starts the chosen tasks that are due. Those in the foreground run in turn, on a thread that no other due time shares. */
    CompletableFuture<List<TaskRun>> start(Instant due, Predicate<TaskPlan> chosen) {
        Instant minute = due.truncatedTo(ChronoUnit.MINUTES);
        List<TaskPlan> duePlans = plans.stream()
                .filter(chosen)
                .filter(plan -> plan.isDue(minute) && mayRunHere(plan))
                .toList();
        List<CompletableFuture<Optional<TaskRun>>> runs = new ArrayList<>();
        CompletableFuture<?> foreground = CompletableFuture.completedFuture(null);
        for (TaskPlan plan : duePlans) {
            CompletableFuture<Optional<TaskRun>> run =
                    foreground.handleAsync((earlier, failure) -> runner.runIfAllowed(plan, due), threads);
            runs.add(run);
            foreground = plan.background ? foreground : run;
        }
        return CompletableFuture.allOf(runs.toArray(CompletableFuture[]::new))
                .thenApply(done ->
                        runs.stream().flatMap(run -> run.join().stream()).toList());
    }

    private boolean mayRunHere(TaskPlan plan) {
        return (plan.environments.isEmpty() || application.environment(plan.environments.toArray(String[]::new)))
                && (plan.evenInMaintenance
                        || application
                                .find(MaintenanceMode.class)
                                .filter(MaintenanceMode::isActive)
                                .isEmpty());
    }

    private ScheduledTask artisan(String command, List<String> arguments) {
        TaskPlan plan = add(
                (command + " " + String.join(" ", arguments)).strip(),
                false,
                () -> application.make(ConsoleKernel.class).call(command, arguments.toArray(String[]::new)));
        commands.put(plan, command);
        return plan.task();
    }

    private ScheduledTask program(PendingProcess process) {
        return add(process.commandLine(), false, () -> {
                    StringBuilder output = new StringBuilder();
                    ProcessResult result = process.path(application.basePath(""))
                            .forever()
                            .quietly()
                            .onOutput((type, text) -> output.append(output.length() < MAX_OUTPUT ? text : ""))
                            .run();
                    return new CommandResult(result.exitCode(), output.toString(), "");
                })
                .task();
    }

    private TaskPlan add(String name, boolean anonymous, Callable<CommandResult> work) {
        TaskPlan plan = new TaskPlan(name, anonymous, zone, work);
        plans.add(plan);
        return plan;
    }

    private static CommandWords wordsOf(String commandLine) {
        try {
            return CommandWords.of(commandLine, List.of());
        } catch (IllegalArgumentException unclosed) {
            throw new MisconfigurationException(
                    "The scheduled task \"" + commandLine + "\" has a quote that is not closed.",
                    "Close it, or put a backslash before it.",
                    unclosed);
        }
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame ->
                                !frame.getClassName().matches("jdk\\..*|.*\\.(DefaultScheduler|Schedule|Forwarding)"))
                        .findFirst()
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("an unknown place"));
    }
}
