package io.github.laravelspring.log;

import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was logged. The message and context are as given, so they may hold line breaks.
 *
 * @param channel the channel's display name, which is the application's environment by default
 */
public record LogEntry(
        ZonedDateTime time,
        String channel,
        Severity severity,
        String message,
        Map<String, @Nullable Object> context,
        @Nullable Throwable exception) {

    public LogEntry {
        context = Collections.unmodifiableMap(new LinkedHashMap<>(context));
    }

    /** A copy with this context value set. */
    public LogEntry with(String key, @Nullable Object value) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(context);
        changed.put(key, value);
        return new LogEntry(time, channel, severity, message, changed, exception);
    }
}
