package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogDriver;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogHandler;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.log.Severity;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Channels that keep their entries instead of writing them. */
public final class RecordingLogManager extends ScopedLogManager {

    private final Map<String, LogChannel> channels = new ConcurrentHashMap<>();
    private final List<LogEntry> entries = new CopyOnWriteArrayList<>();

    public RecordingLogManager(Application application) {
        super(application);
    }

    public List<LogEntry> entries() {
        return List.copyOf(entries);
    }

    @Override
    public LogChannel channel() {
        return channel(application.context().getEnvironment().getProperty("laravel.log.default", "app"));
    }

    @Override
    public LogChannel channel(String name) {
        return channels.computeIfAbsent(name, this::recording);
    }

    @Override
    public LogChannel build(Map<String, ?> settings) {
        return recording("ondemand");
    }

    @Override
    public void extend(String name, LogDriver driver) {
        // No driver runs while the log is faked.
    }

    private LogChannel recording(String name) {
        LogWriter writer = (entry, formatter) -> entries.add(new LogEntry(
                entry.time(), name, entry.severity(), entry.message(), entry.context(), entry.exception()));
        return new DefaultLogChannel(application, name, List.of(new LogHandler(writer, Severity.DEBUG, true)));
    }
}
