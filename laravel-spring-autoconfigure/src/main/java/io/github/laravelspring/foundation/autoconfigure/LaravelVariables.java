package io.github.laravelspring.foundation.autoconfigure;

import static java.util.Map.entry;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.DotenvPropertySource;
import io.github.laravelspring.foundation.internal.LiteralProperties;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Translates the variable names of a Laravel application into properties. */
final class LaravelVariables {

    private static final List<Map.Entry<String, String>> RENAMED = List.of(
            entry("APP_NAME", "laravel.app.name"),
            entry("APP_ENV", "laravel.app.env"),
            entry("APP_DEBUG", "laravel.app.debug"),
            entry("APP_KEY", "laravel.app.key"),
            entry("APP_PREVIOUS_KEYS", "laravel.app.previous-keys"),
            entry("APP_URL", "laravel.app.url"),
            entry("ASSET_URL", "laravel.app.asset-url"),
            entry("APP_TIMEZONE", "laravel.app.timezone"),
            entry("APP_LOCALE", "laravel.app.locale"),
            entry("APP_FALLBACK_LOCALE", "laravel.app.fallback-locale"),
            entry("LOG_CHANNEL", "laravel.log.default"),
            entry("LOG_LEVEL", "laravel.log.level"),
            entry("LOG_STACK", "laravel.log.channels.stack.channels"),
            entry("LOG_DAILY_DAYS", "laravel.log.channels.daily.days"),
            entry("LOG_SLACK_WEBHOOK_URL", "laravel.log.channels.slack.url"),
            entry("HASH_DRIVER", "laravel.hashing.driver"),
            entry("BCRYPT_ROUNDS", "laravel.hashing.bcrypt.rounds"),
            entry("CACHE_DRIVER", "laravel.cache.default"),
            entry("CACHE_STORE", "laravel.cache.default"),
            entry("FILESYSTEM_DRIVER", "laravel.storage.default"),
            entry("FILESYSTEM_DISK", "laravel.storage.default"),
            entry("AWS_ACCESS_KEY_ID", "laravel.storage.disks.s3.key"),
            entry("AWS_SECRET_ACCESS_KEY", "laravel.storage.disks.s3.secret"),
            entry("AWS_SESSION_TOKEN", "laravel.storage.disks.s3.token"),
            entry("AWS_DEFAULT_REGION", "laravel.storage.disks.s3.region"),
            entry("AWS_BUCKET", "laravel.storage.disks.s3.bucket"),
            entry("AWS_URL", "laravel.storage.disks.s3.url"),
            entry("AWS_ENDPOINT", "laravel.storage.disks.s3.endpoint"),
            entry("AWS_USE_PATH_STYLE_ENDPOINT", "laravel.storage.disks.s3.use-path-style-endpoint"),
            entry("QUEUE_CONNECTION", "laravel.queue.default"),
            entry("QUEUE_FAILED_DRIVER", "laravel.queue.failed.driver"),
            entry("SESSION_DRIVER", "laravel.session.driver"),
            entry("SESSION_DOMAIN", "laravel.session.domain"),
            entry("SESSION_PATH", "laravel.session.path"),
            entry("SESSION_COOKIE", "laravel.session.cookie"),
            entry("SESSION_LIFETIME", "laravel.session.lifetime"),
            entry("SESSION_SECURE_COOKIE", "laravel.session.secure"),
            entry("MAIL_MAILER", "laravel.mail.default"),
            entry("MAIL_FROM_ADDRESS", "laravel.mail.from.address"),
            entry("MAIL_FROM_NAME", "laravel.mail.from.name"),
            entry("MAIL_HOST", "spring.mail.host"),
            entry("MAIL_PORT", "spring.mail.port"),
            entry("MAIL_USERNAME", "spring.mail.username"),
            entry("MAIL_PASSWORD", "spring.mail.password"),
            entry("ABLY_KEY", "laravel.broadcasting.connections.ably.key"),
            entry("MAILGUN_DOMAIN", "laravel.mail.mailers.mailgun.domain"),
            entry("MAILGUN_SECRET", "laravel.mail.mailers.mailgun.secret"),
            entry("MAILGUN_ENDPOINT", "laravel.mail.mailers.mailgun.endpoint"),
            entry("POSTMARK_TOKEN", "laravel.mail.mailers.postmark.token"),
            entry("POSTMARK_MESSAGE_STREAM_ID", "laravel.mail.mailers.postmark.message-stream-id"),
            entry("MEMCACHED_HOST", "laravel.cache.stores.memcached.servers[0].host"),
            entry("MEMCACHED_PORT", "laravel.cache.stores.memcached.servers[0].port"),
            entry("DYNAMODB_CACHE_TABLE", "laravel.cache.stores.dynamodb.table"),
            entry("SQS_PREFIX", "laravel.queue.connections.sqs.prefix"),
            entry("SQS_SUFFIX", "laravel.queue.connections.sqs.suffix"),
            entry("SQS_QUEUE", "laravel.queue.connections.sqs.queue"),
            entry("BEANSTALKD_QUEUE_HOST", "laravel.queue.connections.beanstalkd.host"),
            entry("BEANSTALKD_QUEUE", "laravel.queue.connections.beanstalkd.queue"),
            entry("AWS_ACCESS_KEY_ID", "laravel.aws.key"),
            entry("AWS_SECRET_ACCESS_KEY", "laravel.aws.secret"),
            entry("AWS_SESSION_TOKEN", "laravel.aws.token"),
            entry("AWS_DEFAULT_REGION", "laravel.aws.region"),
            entry("VONAGE_KEY", "laravel.notifications.vonage.key"),
            entry("VONAGE_SECRET", "laravel.notifications.vonage.secret"),
            entry("VONAGE_SMS_FROM", "laravel.notifications.vonage.sms-from"),
            entry("PUSHER_APP_CLUSTER", "laravel.broadcasting.connections.pusher.cluster"),
            entry("DB_USERNAME", "spring.datasource.username"),
            entry("DB_PASSWORD", "spring.datasource.password"),
            entry("REDIS_URL", "spring.data.redis.url"),
            entry("REDIS_HOST", "spring.data.redis.host"),
            entry("REDIS_PORT", "spring.data.redis.port"),
            entry("REDIS_USERNAME", "spring.data.redis.username"),
            entry("REDIS_PASSWORD", "spring.data.redis.password"),
            entry("REDIS_DB", "spring.data.redis.database"));

    private static final Map<String, String> PUSHER_SETTINGS = Map.of(
            "_APP_ID", "app-id",
            "_APP_KEY", "key",
            "_APP_SECRET", "secret",
            "_HOST", "host",
            "_PORT", "port",
            "_SCHEME", "scheme");

    private final ConfigurableEnvironment environment;
    private final Map<String, Object> properties = new LinkedHashMap<>();

    LaravelVariables(ConfigurableEnvironment environment) {
        this.environment = environment;
    }

    Map<String, Object> toProperties() {
        RENAMED.forEach(name -> variable(name.getKey()).ifPresent(value -> properties.put(name.getValue(), value)));
        variable("DB_CONNECTION").ifPresent(driver -> properties.put("spring.datasource.url", jdbcUrl(driver)));
        variable("DB_URL").or(() -> variable("DATABASE_URL")).ifPresent(this::mapDatabaseUrl);
        mapMailEncryption(
                variable("MAIL_ENCRYPTION").or(() -> variable("MAIL_SCHEME")).orElse(""));
        mapBroadcasting();
        return properties;
    }

    /** Here, "null" is the name of a driver. */
    private void mapBroadcasting() {
        for (String name : List.of("BROADCAST_DRIVER", "BROADCAST_CONNECTION")) {
            if ("null".equals(DotenvPropertySource.variable(environment, name))) {
                properties.put("laravel.broadcasting.default", "null");
            }
            variable(name).ifPresent(connection -> properties.put("laravel.broadcasting.default", connection));
        }
        for (String server : List.of("PUSHER", "REVERB")) {
            String connection = "laravel.broadcasting.connections." + server.toLowerCase(Locale.ROOT) + ".";
            PUSHER_SETTINGS.forEach((suffix, setting) ->
                    variable(server + suffix).ifPresent(value -> properties.put(connection + setting, value)));
        }
    }

    private String jdbcUrl(String driver) {
        if (driver.equals("sqlite")) {
            return "jdbc:sqlite:" + variable("DB_DATABASE").orElse("database/database.sqlite");
        }
        String port = variable("DB_PORT").map(number -> ":" + number).orElse("");
        return "jdbc:%s://%s%s/%s"
                .formatted(
                        subprotocol(driver),
                        variable("DB_HOST").orElse("127.0.0.1"),
                        port,
                        variable("DB_DATABASE").orElse("laravel"));
    }

    private void mapDatabaseUrl(String text) {
        if (text.startsWith("jdbc:")) {
            properties.put("spring.datasource.url", text);
            return;
        }
        Matcher url =
                Pattern.compile("(\\w+)://(?:([^:@/]*)(?::([^@/]*))?@)?(.+)").matcher(text);
        if (!url.matches()) {
            throw new MisconfigurationException(
                    "DB_URL or DATABASE_URL is not a URL.", "Write it as driver://user:password@host/database.");
        }
        boolean sqlite = url.group(1).equals("sqlite");
        properties.put(
                "spring.datasource.url",
                sqlite
                        ? "jdbc:sqlite:" + url.group(4).replaceFirst("^/", "")
                        : "jdbc:" + subprotocol(url.group(1)) + "://" + url.group(4));
        putDecoded("spring.datasource.username", url.group(2));
        putDecoded("spring.datasource.password", url.group(3));
    }

    private void putDecoded(String property, @Nullable String encoded) {
        if (encoded != null) {
            String wellFormed = encoded.replaceAll("%(?!\\p{XDigit}{2})", "%25");
            properties.put(
                    property, LiteralProperties.escape(StringUtils.uriDecode(wellFormed, StandardCharsets.UTF_8)));
        }
    }

    private static String subprotocol(String driver) {
        return switch (driver) {
            case "pgsql", "postgres", "postgresql" -> "postgresql";
            case "mysql" ->
                isPresent("org.mariadb.jdbc.Driver") && !isPresent("com.mysql.cj.jdbc.Driver") ? "mariadb" : "mysql";
            case "mariadb" -> "mariadb";
            default ->
                throw new MisconfigurationException(
                        "The database driver \"" + driver + "\" of DB_CONNECTION or DB_URL is not supported.",
                        "Use sqlite, pgsql, mysql or mariadb, or remove the variable and set spring.datasource.url.");
        };
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, null);
    }

    private void mapMailEncryption(String mode) {
        if (mode.equals("ssl")
                || mode.equals("smtps")
                || variable("MAIL_PORT").filter("465"::equals).isPresent()) {
            properties.put("spring.mail.ssl.enabled", true);
        } else if (!mode.isEmpty() || variable("MAIL_HOST").isPresent()) {
            properties.put("spring.mail.properties.mail.smtp.starttls.enable", "true");
            properties.put("spring.mail.properties.mail.smtp.starttls.required", String.valueOf(mode.equals("tls")));
        }
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(DotenvPropertySource.variable(environment, name))
                .map(DotenvPropertySource::asProperty)
                .filter(value -> !value.isEmpty());
    }
}
