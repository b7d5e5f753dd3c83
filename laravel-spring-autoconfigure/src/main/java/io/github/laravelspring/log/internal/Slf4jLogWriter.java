package io.github.laravelspring.log.internal;

import io.github.laravelspring.log.Log;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogHandler;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.log.Severity;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/** Writes through the application's own logging set-up. A level that SLF4J lacks travels as a marker. */
final class Slf4jLogWriter implements LogWriter {

    private static final Set<Severity> MARKED =
            EnumSet.of(Severity.EMERGENCY, Severity.ALERT, Severity.CRITICAL, Severity.NOTICE);

    private final @Nullable String loggerName;

    Slf4jLogWriter(@Nullable String loggerName) {
        this.loggerName = loggerName;
    }

    @Override
    public void write(LogEntry entry, LogFormatter formatter) {
        Logger logger = LoggerFactory.getLogger(loggerName == null ? caller() : loggerName);
        LoggingEventBuilder event = logger.atLevel(level(entry.severity()));
        if (MARKED.contains(entry.severity())) {
            event = event.addMarker(MarkerFactory.getMarker(entry.severity().name()));
        }
        if (entry.exception() != null) {
            event = event.setCause(EscapedThrowable.of(entry.exception()));
        }
        event.log(() -> formatter.format(entry));
    }

    @Override
    public LogFormatter defaultFormatter() {
        return LogText::summary;
    }

    static Level level(Severity severity) {
        return switch (severity) {
            case EMERGENCY, ALERT, CRITICAL, ERROR -> Level.ERROR;
            case WARNING -> Level.WARN;
            case NOTICE, INFO -> Level.INFO;
            case DEBUG -> Level.DEBUG;
        };
    }

    private static String caller() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> !isOfLogging(type))
                        .findFirst())
                .map(Class::getName)
                .orElse(Logger.ROOT_LOGGER_NAME);
    }

    private static boolean isOfLogging(Class<?> type) {
        return type == Log.class
                || type == LogHandler.class
                || LogChannel.class.isAssignableFrom(type)
                || LogWriter.class.isAssignableFrom(type);
    }
}
