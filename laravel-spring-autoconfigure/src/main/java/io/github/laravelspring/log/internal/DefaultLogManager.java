package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.AdHocSettings;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.LogDriver;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogHandler;
import io.github.laravelspring.log.LogProcessor;
import io.github.laravelspring.log.LogTap;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.log.Severity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** Makes each channel from its settings at first use. */
public final class DefaultLogManager extends ScopedLogManager implements AutoCloseable {

    private static final String STACK = "stack";
    private static final List<String> BUILT_IN =
            List.of("app", "single", "daily", "errorlog", "stderr", "syslog", "null", STACK);

    private final DriverRegistry<LogChannelSettings, LogWriter> drivers;
    private final NamedInstances<LogChannelSettings, LogChannel> channels;
    private final String defaultChannel;
    private final Severity defaultLevel;
    private final List<AutoCloseable> openWriters = new CopyOnWriteArrayList<>();

    public DefaultLogManager(
            Application application,
            DriverRegistry<LogChannelSettings, LogWriter> drivers,
            Map<String, LogChannelSettings> configured,
            String defaultChannel,
            Severity defaultLevel) {
        super(application);
        Map<String, LogChannelSettings> all = new HashMap<>(configured);
        LogChannelSettings defaults = AdHocSettings.bind("channel", Map.of(), LogChannelSettings.class);
        BUILT_IN.forEach(name -> all.putIfAbsent(name, defaults));
        this.drivers = drivers;
        this.channels = new NamedInstances<>("laravel.log.channels", all, this::create);
        this.defaultChannel = defaultChannel;
        this.defaultLevel = defaultLevel;
    }

    @Override
    public LogChannel channel() {
        return channel(defaultChannel);
    }

    @Override
    public LogChannel channel(String name) {
        return channels.get(name);
    }

    @Override
    public LogChannel build(Map<String, ?> settings) {
        return create("single", AdHocSettings.bind("channel", settings, LogChannelSettings.class));
    }

    @Override
    public void extend(String name, LogDriver driver) {
        drivers.extend(name, driver::create);
    }

    @Override
    public void close() {
        for (AutoCloseable writer : openWriters) {
            try {
                writer.close();
            } catch (Exception failure) {
                LoggerFactory.getLogger(LogChannel.class).warn("A log channel could not be closed", failure);
            }
        }
    }

    /** Refuses a stack that holds itself, which could not be made. */
    public void verifyStack(String name, List<String> within) {
        if (within.contains(name)) {
            throw new MisconfigurationException(
                    "The log stack \"" + name + "\" holds itself, through " + within + ".",
                    "Remove it from that stack's channels.");
        }
        LogChannelSettings settings = channels.configuration(name);
        if (driverOf(name, settings).equals(STACK)) {
            settings.channels()
                    .forEach(member -> verifyStack(
                            member,
                            Stream.concat(within.stream(), Stream.of(name)).toList()));
        }
    }

    private LogChannel create(String name, LogChannelSettings settings) {
        String driver = driverOf(name, settings);
        String displayName = Objects.requireNonNullElseGet(settings.name(), application::environment);
        LogChannel channel = driver.equals(STACK)
                ? DefaultLogChannel.stack(
                        application,
                        displayName,
                        settings.channels().stream().map(this::channel).toList())
                : new DefaultLogChannel(application, displayName, List.of(handler(driver, settings)));
        settings.processors().forEach(type -> channel.pushProcessor(make(application, type, LogProcessor.class)));
        settings.tap().forEach(type -> make(application, type, LogTap.class).customize(channel));
        return channel;
    }

    private LogHandler handler(String driver, LogChannelSettings settings) {
        LogWriter writer = drivers.create(driver, settings);
        if (writer instanceof AutoCloseable open) {
            openWriters.add(open);
        }
        Severity level =
                Objects.requireNonNullElse(settings.level(), driver.equals("slack") ? Severity.CRITICAL : defaultLevel);
        LogHandler handler = new LogHandler(writer, level, settings.bubble());
        if (settings.formatter() != null) {
            handler.setFormatter(formatter(settings.formatter()));
        }
        return handler;
    }

    private LogFormatter formatter(String name) {
        ClassLoader loader = application.context().getClassLoader();
        if (ClassUtils.isPresent(name, loader)) {
            return make(application, ClassUtils.resolveClassName(name, loader), LogFormatter.class);
        }
        return switch (name) {
            case "line" -> LogFormatter.line();
            case "json" -> LogFormatter.json();
            default ->
                throw new MisconfigurationException(
                        "There is no log formatter \"" + name + "\".",
                        "Use line, json, or the name of a LogFormatter class.");
        };
    }

    /** Makes a class that the settings name, with its dependencies. */
    static <T> T make(Application application, Class<?> type, Class<T> contract) {
        if (!contract.isAssignableFrom(type)) {
            throw new MisconfigurationException(
                    type.getName() + " is not a " + contract.getSimpleName() + ".",
                    "Implement " + contract.getName() + ", or correct laravel.log.channels.");
        }
        return contract.cast(application.make(type));
    }

    private static String driverOf(String name, LogChannelSettings settings) {
        return Objects.requireNonNullElse(settings.driver(), name);
    }
}
