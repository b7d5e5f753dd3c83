package io.github.laravelspring.log;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.log.internal.RecordingLogManager;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes to the default {@link LogChannel}, which is the application's own SLF4J set-up unless another is chosen. */
public final class Log {

    private Log() {}

    public static void emergency(String message) {
        channel().emergency(message);
    }

    public static void emergency(String message, Map<String, ?> context) {
        channel().emergency(message, context);
    }

    public static void alert(String message) {
        channel().alert(message);
    }

    public static void alert(String message, Map<String, ?> context) {
        channel().alert(message, context);
    }

    public static void critical(String message) {
        channel().critical(message);
    }

    public static void critical(String message, Map<String, ?> context) {
        channel().critical(message, context);
    }

    public static void error(String message) {
        channel().error(message);
    }

    public static void error(String message, Map<String, ?> context) {
        channel().error(message, context);
    }

    public static void warning(String message) {
        channel().warning(message);
    }

    public static void warning(String message, Map<String, ?> context) {
        channel().warning(message, context);
    }

    public static void notice(String message) {
        channel().notice(message);
    }

    public static void notice(String message, Map<String, ?> context) {
        channel().notice(message, context);
    }

    public static void info(String message) {
        channel().info(message);
    }

    public static void info(String message, Map<String, ?> context) {
        channel().info(message, context);
    }

    public static void debug(String message) {
        channel().debug(message);
    }

    public static void debug(String message, Map<String, ?> context) {
        channel().debug(message, context);
    }

    public static void log(Severity severity, String message, Map<String, ?> context) {
        channel().log(severity, message, context);
    }

    public static LogChannel channel() {
        return manager().channel();
    }

    public static LogChannel channel(String name) {
        return manager().channel(name);
    }

    public static LogChannel stack(String... names) {
        return manager().stack(names);
    }

    public static LogChannel stack(List<LogChannel> members) {
        return manager().stack(members);
    }

    /** See {@link LogManager#build}. */
    public static LogChannel build(Map<String, ?> settings) {
        return manager().build(settings);
    }

    public static LogChannel withContext(Map<String, ?> context) {
        return channel().withContext(context);
    }

    public static LogChannel withoutContext() {
        return channel().withoutContext();
    }

    /** See {@link LogManager#shareContext}. */
    public static void shareContext(Map<String, ?> context) {
        manager().shareContext(context);
    }

    public static Map<String, @Nullable Object> sharedContext() {
        return manager().sharedContext();
    }

    public static void flushSharedContext() {
        manager().flushSharedContext();
    }

    public static void extend(String name, LogDriver driver) {
        manager().extend(name, driver);
    }

    /** Records the entries of every channel instead of writing them. */
    public static void fake() {
        App.swap(LogManager.class, new RecordingLogManager(App.current()));
    }

    /** What was logged since {@link #fake()}. Each entry has its channel's own name. */
    public static List<LogEntry> recorded() {
        return LogAssertions.entries();
    }

    /** Asserts that a message of this level contains the text. */
    public static void assertLogged(Severity severity, String text) {
        assertLogged(entry -> entry.severity() == severity && entry.message().contains(text));
    }

    public static void assertLogged(Predicate<LogEntry> matches) {
        LogAssertions.expect(true, matches);
    }

    public static void assertNotLogged(Predicate<LogEntry> matches) {
        LogAssertions.expect(false, matches);
    }

    public static void assertNothingLogged() {
        assertNotLogged(entry -> true);
    }

    private static LogManager manager() {
        return Facade.root(LogManager.class);
    }
}
