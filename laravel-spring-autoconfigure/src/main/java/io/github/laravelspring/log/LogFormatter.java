package io.github.laravelspring.log;

import io.github.laravelspring.log.internal.LogText;

/** Turns an entry into text. Every line of it after the first is indented, so that none can pass for an entry. */
@FunctionalInterface
public interface LogFormatter {

    String format(LogEntry entry);

    /** Laravel's line: {@code [2030-01-31 09:00:00] production.INFO: Paid {"order":7}}, and then any trace. */
    static LogFormatter line() {
        return LogText::line;
    }

    /** One JSON object a line. */
    static LogFormatter json() {
        return LogText::json;
    }
}
