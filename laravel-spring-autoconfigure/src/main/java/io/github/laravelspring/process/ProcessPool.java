package io.github.laravelspring.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Processes that run side by side, by key. */
public final class ProcessPool<K> {

    private final Map<K, InvokedProcess> processes = new LinkedHashMap<>();

    ProcessPool(Map<K, PendingProcess> pending) {
        stoppingAllOnFailure(() -> pending.forEach((key, process) -> processes.put(key, process.start())));
    }

    public List<InvokedProcess> running() {
        return processes.values().stream().filter(InvokedProcess::running).toList();
    }

    public void signal(Signal signal) {
        running().forEach(process -> process.signal(signal));
    }

    /** When one times out, the others are stopped. */
    public Map<K, ProcessResult> await() {
        Map<K, ProcessResult> results = new LinkedHashMap<>();
        stoppingAllOnFailure(() -> processes.forEach((key, process) -> results.put(key, process.await())));
        return results;
    }

    private void stoppingAllOnFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            processes.values().forEach(InvokedProcess::stop);
            throw failure;
        }
    }
}
