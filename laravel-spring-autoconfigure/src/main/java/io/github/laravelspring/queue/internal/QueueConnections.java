package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** The connections of {@code laravel.queue.connections}. Those on the sync driver have no {@link QueueDriver}. */
public final class QueueConnections implements AutoCloseable {

    private static final Pattern QUEUE_NAME = Pattern.compile("[^\\s,\\p{Cntrl}]{1,100}");

    private final String defaultName;
    private final DriverRegistry<QueueConnectionSettings, QueueDriver> registry;
    private final NamedInstances<QueueConnectionSettings, QueueDriver> drivers;
    private final List<QueueDriver> opened = new CopyOnWriteArrayList<>();

    public QueueConnections(
            String defaultName,
            Map<String, QueueConnectionSettings> settings,
            DriverRegistry<QueueConnectionSettings, QueueDriver> registry) {
        this.defaultName = defaultName;
        this.registry = registry;
        this.drivers = new NamedInstances<>("laravel.queue.connections", settings, (name, connection) -> {
            QueueDriver driver = registry.create(connection.driver(), connection);
            opened.add(driver);
            return driver;
        });
    }

    public String name(@Nullable String connection) {
        return requireNonNullElse(connection, defaultName);
    }

    public QueueConnectionSettings settings(@Nullable String connection) {
        return drivers.configuration(name(connection));
    }

    /** The queue's name, or that of the connection's default queue. */
    public String queue(@Nullable String connection, @Nullable String queue) {
        String name = requireNonNullElse(queue, settings(connection).queue());
        Assert.isTrue(
                QUEUE_NAME.matcher(name).matches(),
                () -> "A queue's name is 1 to 100 characters with no space or comma, which \"" + name + "\" is not.");
        return name;
    }

    public boolean isSync(@Nullable String connection) {
        return settings(connection).driver().equals("sync");
    }

    /** Whether the connection keeps jobs for workers. */
    public boolean isStored(@Nullable String connection) {
        return !isSync(connection) && !settings(connection).driver().equals("null");
    }

    public QueueDriver driver(@Nullable String connection) {
        return drivers.get(name(connection));
    }

    /** Throws unless the connection is well configured and its driver has what it needs. */
    public void verify(String connection) {
        if (settings(connection).retryAfter().compareTo(Duration.ofSeconds(1)) < 0) {
            throw new MisconfigurationException(
                    "The retry-after of the queue connection \"" + connection + "\" is under a second.",
                    "Make it at least 1s.");
        }
        if (!isSync(connection)) {
            driver(connection);
        }
    }

    void extend(String driver, Function<QueueConnectionSettings, ? extends QueueDriver> factory) {
        registry.extend(driver, factory);
    }

    @Override
    public void close() {
        opened.forEach(QueueDriver::close);
    }
}
