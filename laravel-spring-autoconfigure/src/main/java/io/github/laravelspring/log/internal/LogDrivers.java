package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.LogDriver;
import io.github.laravelspring.log.LogWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in drivers. */
public final class LogDrivers {

    private LogDrivers() {}

    public static DriverRegistry<LogChannelSettings, LogWriter> of(Application application) {
        LogWriter standardError = (entry, formatter) -> System.err.println(formatter.format(entry));
        String name = application.context().getEnvironment().getProperty("laravel.app.name", "laravel");
        return new DriverRegistry<LogChannelSettings, LogWriter>("log")
                .extend("app", settings -> new Slf4jLogWriter(settings.logger()))
                .extend("single", settings -> new FileLogWriter(file(application, settings), settings, false))
                .extend("daily", settings -> new FileLogWriter(file(application, settings), settings, true))
                .extend("errorlog", settings -> standardError)
                .extend("stderr", settings -> standardError)
                .extend("null", settings -> (entry, formatter) -> {})
                .extend(
                        "syslog",
                        settings -> new SyslogWriter(
                                Objects.requireNonNullElse(settings.host(), "127.0.0.1"), settings, name))
                .extend(
                        "papertrail",
                        settings -> new SyslogWriter(required(settings.host(), "papertrail", "host"), settings, name))
                .extend(
                        "slack",
                        settings -> new SlackLogWriter(application, required(settings.url(), "slack", "url"), settings))
                .extend(
                        "logback",
                        settings -> LogbackLogWriter.create(
                                application, required(settings.appender(), "logback", "appender"), settings.with()))
                .extend(
                        "custom",
                        settings -> DefaultLogManager.make(
                                        application, required(settings.via(), "custom", "via"), LogDriver.class)
                                .create(settings))
                .requires("logback", "ch.qos.logback.classic.LoggerContext", "ch.qos.logback:logback-classic");
    }

    private static Path file(Application application, LogChannelSettings settings) {
        return settings.path() == null
                ? application.storagePath("logs/laravel.log")
                : application.basePath("").resolve(settings.path());
    }

    private static <T> T required(@Nullable T value, String driver, String key) {
        if (value == null || "".equals(value)) {
            throw new MisconfigurationException(
                    "A " + driver + " log channel has no \"" + key + "\".", "Set it under laravel.log.channels.");
        }
        return value;
    }
}
