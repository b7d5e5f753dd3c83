package io.github.laravelspring.process.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.process.InvokedProcess;
import io.github.laravelspring.process.PendingProcess;
import io.github.laravelspring.process.ProcessRunner;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Starts real processes, and stops those that still run when the application closes, as nothing would time them then. */
public final class SystemProcessRunner implements ProcessRunner, AutoCloseable {
    private final Application application;
    private final Duration timeout;
    private final long maxOutput;
    private final Set<SystemProcess> running = ConcurrentHashMap.newKeySet();

    public SystemProcessRunner(Application application, Duration timeout, long maxOutput) {
        this.application = application;
        this.timeout = timeout;
        this.maxOutput = maxOutput;
    }

    @Override
    public InvokedProcess start(PendingProcess pending) {
        SystemProcess process = SystemProcess.start(pending.options(), application.scope(), timeout, maxOutput);
        running.add(process);
        process.whenEnded(() -> running.remove(process));
        return process;
    }

    @Override
    public void close() {
        running.forEach(SystemProcess::stop);
    }
}
