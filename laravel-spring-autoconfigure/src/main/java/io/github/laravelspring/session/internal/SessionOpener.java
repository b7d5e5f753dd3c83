package io.github.laravelspring.session.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.session.SessionHandler;
import io.github.laravelspring.session.autoconfigure.LaravelSessionProperties;
import io.github.laravelspring.session.handler.ArraySessionHandler;
import io.github.laravelspring.session.handler.CacheSessionHandler;
import io.github.laravelspring.session.handler.DatabaseSessionHandler;
import io.github.laravelspring.session.handler.FileSessionHandler;
import io.github.laravelspring.session.handler.RedisSessionHandler;
import io.github.laravelspring.support.Str;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Opens sessions with the configured driver. */
public final class SessionOpener {

    private final Application application;
    private final LaravelSessionProperties properties;
    private final boolean sharedWithPhp;
    private final SessionValues values;
    private final DriverRegistry<Application, SessionDriver> drivers = new DriverRegistry<>("session");
    private final SingletonSupplier<SessionDriver> driver = SingletonSupplier.of(this::createDriver);

    public SessionOpener(Application application, LaravelSessionProperties properties, ValueCodec codec) {
        this.application = application;
        this.properties = properties;
        this.sharedWithPhp = application.make(LaravelSharingProperties.class).sharedWithPhp();
        this.values = new SessionValues(codec);
        // A PHP payload is bytes, which ISO-8859-1 carries through a string unchanged.
        Charset charset = isPhpSerialized() ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
        drivers.extend("container", app -> new HttpSessionDriver(values, false));
        extend("array", app -> new ArraySessionHandler(app.clock()));
        extend("file", app -> new FileSessionHandler(app.storagePath(properties.files()), charset, app.clock()));
        if (sharedWithPhp) {
            addSharedDrivers(charset);
        } else {
            addUnsharedDrivers();
        }
    }

    public void extend(String name, Function<Application, SessionHandler> factory) {
        drivers.extend(
                name, app -> new HandlerSessionDriver(factory.apply(app), format(), cookie(), properties.lifetime()));
    }

    /** Checks the driver's name and dependency at start-up. */
    public void verify() {
        if (sharedWithPhp && Set.of("cookie", "memcached", "dynamodb").contains(properties.driver())) {
            throw new MisconfigurationException(
                    "Sessions of the " + properties.driver() + " driver cannot be shared with a Laravel application.",
                    "Use the database, redis or file driver in both applications, or laravel.session.driver=container for separate logins.");
        }
        drivers.verify(properties.driver());
        if (sharedWithPhp && properties.driver().equals("redis")) {
            redisPrefix();
        }
        if (Set.of("memcached", "dynamodb").contains(properties.driver())) {
            driver.obtain();
        }
    }

    public OpenSession open(ServletBackedRequest request) {
        return new OpenSession(
                new FlashingSessionStore(driver.obtain().open(request), properties.dontFlash(), sharedWithPhp));
    }

    public @Nullable String requestedId(Request request) {
        return driver.obtain().requestedId(request);
    }

    public void reload(Request request) {
        driver.obtain().reload(request);
    }

    private void addSharedDrivers(Charset charset) {
        extend("database", app -> new DatabaseSessionHandler(properties.table(), charset, app.clock()));
        extend("redis", app -> new RedisSessionHandler(app, redisPrefix(), charset, properties.lifetime()));
        drivers.requires(
                "redis",
                "org.springframework.data.redis.core.RedisTemplate",
                "org.springframework.boot:spring-boot-starter-data-redis");
    }

    /** There is no default, because Laravel's own has changed from version to version. */
    private String redisPrefix() {
        String prefix = properties.prefix();
        if (prefix == null) {
            throw new MisconfigurationException(
                    "The Redis keys of the Laravel application's sessions are not known.",
                    "Set laravel.session.prefix to what stands before the 40 characters of the id in such a key.");
        }
        return prefix;
    }

    private void addUnsharedDrivers() {
        for (String name : List.of("memcached", "dynamodb")) {
            String store = requireNonNullElse(properties.store(), name);
            extend(
                    name,
                    app -> new CacheSessionHandler(
                            app.make(CacheStoreManager.class).store(store).getStore(), properties.lifetime()));
        }
        drivers.extend("cookie", app -> new CookieSessionDriver(format(), cookie(), properties.lifetime(), app.clock()))
                .extend("database", app -> new HttpSessionDriver(values, false))
                .extend("redis", app -> new HttpSessionDriver(values, true))
                .requires(
                        "database",
                        "org.springframework.session.jdbc.JdbcIndexedSessionRepository",
                        "org.springframework.boot:spring-boot-starter-session-jdbc")
                .requires(
                        "redis",
                        "org.springframework.session.data.redis.RedisSessionRepository",
                        "org.springframework.boot:spring-boot-starter-session-data-redis");
    }

    private SessionDriver createDriver() {
        return drivers.create(properties.driver(), application);
    }

    private boolean isPhpSerialized() {
        return sharedWithPhp && properties.serialization() == LaravelSessionProperties.Serialization.PHP;
    }

    private SessionFormat format() {
        return isPhpSerialized() ? new PhpSessionFormat(values) : new JsonSessionFormat(values, sharedWithPhp);
    }

    private SessionCookie cookie() {
        String name = requireNonNullElseGet(
                properties.cookie(),
                () -> Str.slug(application.make(LaravelAppProperties.class).name(), "_") + "_session");
        return new SessionCookie(
                name, properties.expireOnClose() ? null : properties.lifetime(), application.make(CookieCipher.class));
    }
}
