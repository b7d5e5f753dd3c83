package io.github.laravelspring.log;

import java.io.IOException;

/** A destination of entries, called from many threads. One that is {@link AutoCloseable} is closed with the application. */
@FunctionalInterface
public interface LogWriter {

    /** Writes the entry, usually as the text that the formatter makes of it. */
    void write(LogEntry entry, LogFormatter formatter) throws IOException;

    default LogFormatter defaultFormatter() {
        return LogFormatter.line();
    }
}
