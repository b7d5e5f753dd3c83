package io.github.laravelspring.log;

import java.util.List;
import java.util.Map;

/**
 * A named way to write entries. A {@code {name}} in a message takes that context value, and a {@link Throwable} among
 * the context values is written with its trace. Writing never throws.
 */
public interface LogChannel {

    void log(Severity severity, String message, Map<String, ?> context);

    /** Adds to this channel's later entries, until the request or job ends. */
    LogChannel withContext(Map<String, ?> context);

    LogChannel withoutContext();

    /** The destinations in order. A stack shares them with its members. */
    List<LogHandler> getHandlers();

    /** Adds a step that every later entry passes through. */
    void pushProcessor(LogProcessor processor);

    default void emergency(String message) {
        log(Severity.EMERGENCY, message, Map.of());
    }

    default void emergency(String message, Map<String, ?> context) {
        log(Severity.EMERGENCY, message, context);
    }

    default void alert(String message) {
        log(Severity.ALERT, message, Map.of());
    }

    default void alert(String message, Map<String, ?> context) {
        log(Severity.ALERT, message, context);
    }

    default void critical(String message) {
        log(Severity.CRITICAL, message, Map.of());
    }

    default void critical(String message, Map<String, ?> context) {
        log(Severity.CRITICAL, message, context);
    }

    default void error(String message) {
        log(Severity.ERROR, message, Map.of());
    }

    default void error(String message, Map<String, ?> context) {
        log(Severity.ERROR, message, context);
    }

    default void warning(String message) {
        log(Severity.WARNING, message, Map.of());
    }

    default void warning(String message, Map<String, ?> context) {
        log(Severity.WARNING, message, context);
    }

    default void notice(String message) {
        log(Severity.NOTICE, message, Map.of());
    }

    default void notice(String message, Map<String, ?> context) {
        log(Severity.NOTICE, message, context);
    }

    default void info(String message) {
        log(Severity.INFO, message, Map.of());
    }

    default void info(String message, Map<String, ?> context) {
        log(Severity.INFO, message, context);
    }

    default void debug(String message) {
        log(Severity.DEBUG, message, Map.of());
    }

    default void debug(String message, Map<String, ?> context) {
        log(Severity.DEBUG, message, context);
    }
}
