package io.github.laravelspring.log;

import io.github.laravelspring.log.internal.LogText;
import java.io.IOException;

/** A destination within a channel, with its lowest level and its format. */
public final class LogHandler {

    private final LogWriter writer;
    private final boolean bubble;
    private volatile Severity level;
    private volatile LogFormatter formatter;

    /** With {@code bubble} off, an entry that this handler takes does not reach the later members of a stack. */
    public LogHandler(LogWriter writer, Severity level, boolean bubble) {
        this.writer = writer;
        this.level = level;
        this.bubble = bubble;
        this.formatter = writer.defaultFormatter();
    }

    public void setLevel(Severity level) {
        this.level = level;
    }

    public void setFormatter(LogFormatter formatter) {
        this.formatter = formatter;
    }

    public boolean accepts(Severity severity) {
        return severity.isAtLeast(level);
    }

    public boolean bubbles() {
        return bubble;
    }

    public void handle(LogEntry entry) throws IOException {
        writer.write(entry, written -> LogText.indent(formatter.format(written)));
    }
}
