package io.github.laravelspring.process.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.internal.Polling;
import io.github.laravelspring.process.OutputType;
import io.github.laravelspring.process.PendingProcess;
import io.github.laravelspring.process.ProcessFailedException;
import io.github.laravelspring.process.ProcessResult;
import io.github.laravelspring.process.ProcessTimedOutException;
import io.github.laravelspring.process.Processes;
import io.github.laravelspring.process.Signal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** A real process. Threads of its own feed it, empty both of its pipes, and watch its time. */
final class SystemProcess extends CapturedProcess {

    private static final Duration GRACE = Duration.ofSeconds(2);

    /** How long a pipe may stay open after the end, which happens when a child that lives on has inherited it. */
    private static final Duration LINGER = Duration.ofMillis(500);

    private static final long TICK_MILLIS = 20;

    private final Process process;
    private final Duration timeout;
    private final long maxOutput;
    private final long started = System.nanoTime();
    private final AtomicInteger openPipes = new AtomicInteger(2);
    private final AtomicInteger deliveries = new AtomicInteger();
    private final AtomicReference<@Nullable Function<ProcessResult, RuntimeException>> fault = new AtomicReference<>();
    private final CompletableFuture<Integer> ended = new CompletableFuture<>();
    private volatile long lastOutput = started;

    private SystemProcess(PendingProcess.Options options, Process process, Duration defaultTimeout, long maxOutput) {
        super(options);
        this.process = process;
        this.timeout = Objects.requireNonNullElse(options.timeout(), defaultTimeout);
        this.maxOutput = maxOutput;
    }

    static SystemProcess start(
            PendingProcess.Options options, ExecutionScope scope, Duration defaultTimeout, long maxOutput) {
        SystemProcess running = new SystemProcess(options, launch(options), defaultTimeout, maxOutput);
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("process-" + running.id() + "-");
        threads.setDaemon(true);
        threads.setTaskDecorator(scope::propagateTo);
        threads.execute(running::feed);
        threads.execute(() -> running.pump(OutputType.STDOUT, running.process.getInputStream()));
        threads.execute(() -> running.pump(OutputType.STDERR, running.process.getErrorStream()));
        threads.execute(running::watch);
        return running;
    }

    @Override
    public long id() {
        return process.pid();
    }

    @Override
    public boolean running() {
        return !ended.isDone();
    }

    @Override
    public void signal(Signal signal) {
        if (process.isAlive()) {
            launch(Processes.command("kill -s " + signal + " " + id()).options())
                    .onExit()
                    .join();
        }
    }

    @Override
    public void stop() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        if (!Polling.until(GRACE, () -> family.stream().noneMatch(ProcessHandle::isAlive))) {
            family.stream()
                    .flatMap(member -> Stream.concat(member.descendants(), Stream.of(member)))
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Override
    public ProcessResult await() {
        try {
            ProcessResult result = result(ended.get());
            Function<ProcessResult, RuntimeException> failure = fault.get();
            if (failure != null) {
                throw failure.apply(result);
            }
            return result;
        } catch (InterruptedException | ExecutionException interrupted) {
            stop();
            Thread.currentThread().interrupt();
            throw new ProcessFailedException(
                    "was stopped, because the thread that waited for it was interrupted.", result(-1));
        }
    }

    void whenEnded(Runnable callback) {
        CompletableFuture<Void> unused = ended.thenRun(callback);
    }

    private static Process launch(PendingProcess.Options options) {
        ProcessBuilder builder = new ProcessBuilder(options.arguments())
                .directory(options.path() == null ? null : options.path().toFile());
        builder.environment().putAll(options.env());
        builder.environment().keySet().removeAll(options.withoutEnv());
        try {
            return (options.tty() ? builder.inheritIO() : builder).start();
        } catch (IOException failure) {
            throw new UncheckedIOException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void feed() {
        try (OutputStream input = process.getOutputStream()) {
            Channels.newChannel(input).write(options.input());
        } catch (IOException unread) {
            // A program may end without reading its input.
            return;
        }
    }

    private void pump(OutputType type, InputStream pipe) {
        char[] buffer = new char[8192];
        try (Reader reader = new InputStreamReader(pipe, UTF_8)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                deliver(type, new String(buffer, 0, count));
            }
        } catch (IOException | RuntimeException failure) {
            fault.compareAndSet(
                    null,
                    result -> failure instanceof RuntimeException thrown
                            ? thrown
                            : new UncheckedIOException((IOException) failure));
        } finally {
            openPipes.decrementAndGet();
        }
    }

    private void deliver(OutputType type, String text) {
        deliveries.incrementAndGet();
        try {
            if (keptCharacters() > maxOutput) {
                fault.compareAndSet(
                        null,
                        result -> new ProcessFailedException(
                                "was stopped for printing more than laravel.process.max-output. Use quietly() with onOutput().",
                                result));
            } else {
                print(type, text);
            }
        } finally {
            lastOutput = System.nanoTime();
            deliveries.decrementAndGet();
        }
    }

    private void watch() {
        try {
            while (!process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                checkTimes();
                if (fault.get() != null) {
                    stop();
                }
            }
            long exited = System.nanoTime();
            while (openPipes.get() > 0
                    && fault.get() == null
                    && (deliveries.get() > 0 || !hasPassed(LINGER, Math.max(exited, lastOutput)))) {
                checkTimes();
                TimeUnit.MILLISECONDS.sleep(1);
            }
            ended.complete(process.exitValue());
        } catch (InterruptedException interrupted) {
            ended.completeExceptionally(interrupted);
        }
    }

    private void checkTimes() {
        Duration silence = options.idleTimeout();
        if (hasPassed(timeout, started)) {
            fault.compareAndSet(
                    null,
                    result -> new ProcessTimedOutException("was stopped after " + timeout.toMillis() + " ms.", result));
        } else if (silence != null && deliveries.get() == 0 && hasPassed(silence, lastOutput)) {
            fault.compareAndSet(
                    null,
                    result -> new ProcessTimedOutException(
                            "was stopped after " + silence.toMillis() + " ms without output.", result));
        }
    }

    private static boolean hasPassed(Duration span, long sinceNanos) {
        return Duration.ofNanos(System.nanoTime() - sinceNanos).compareTo(span) > 0;
    }
}
