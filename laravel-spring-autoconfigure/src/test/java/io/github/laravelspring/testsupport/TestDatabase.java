package io.github.laravelspring.testsupport;

import io.github.laravelspring.database.autoconfigure.LaravelDatabaseAutoConfiguration;
import io.github.laravelspring.eloquent.autoconfigure.LaravelEloquentAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionManagerCustomizationAutoConfiguration;
import org.springframework.util.FileSystemUtils;

/**
 * The databases that tests run on. The servers are found through {@code POSTGRES_HOST}, {@code _PORT}, {@code _USER}
 * and {@code _PASSWORD}, and the same four for {@code MARIADB}.
 */
public enum TestDatabase {
    SQLITE,
    H2,
    POSTGRES,
    MARIADB;

    /** The {@code spring.datasource} properties of a new, empty database, which is gone when the JVM ends. */
    public String[] create() {
        String name = "laravel_spring_" + UUID.randomUUID().toString().replace("-", "");
        return switch (this) {
            case SQLITE -> properties("jdbc:sqlite:" + temporaryDirectory().resolve("test.sqlite"), "");
            case H2 -> properties("jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1", "sa");
            case POSTGRES -> {
                String server = server("postgresql", 5432) + Prerequisites.setting("POSTGRES_DATABASE", "postgres");
                createOnServer(server, "postgres", "create schema " + name, "drop schema " + name + " cascade");
                yield properties(server + "?currentSchema=" + name, "postgres");
            }
            case MARIADB -> {
                String server = server("mariadb", 3306);
                createOnServer(server, "root", "create database " + name, "drop database " + name);
                yield properties(server + name, "root");
            }
        };
    }

    /** An app with the database component, on a new database. */
    public ApplicationContextRunner runner() {
        return new ApplicationContextRunner()
                .withPropertyValues(create())
                .withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        DataSourceTransactionManagerAutoConfiguration.class,
                        TransactionAutoConfiguration.class,
                        TransactionManagerCustomizationAutoConfiguration.class,
                        LaravelFoundationAutoConfiguration.class,
                        LaravelDatabaseAutoConfiguration.class,
                        LaravelEloquentAutoConfiguration.class));
    }

    private String[] properties(String url, String defaultUser) {
        return new String[] {
            "spring.datasource.url=" + url,
            "spring.datasource.username=" + setting("USER", defaultUser),
            "spring.datasource.password=" + setting("PASSWORD", ""),
            "spring.datasource.hikari.minimum-idle=0",
            "laravel.database.tune-sqlite=true"
        };
    }

    private String server(String protocol, int defaultPort) {
        String host = setting("HOST", "127.0.0.1");
        int port = Integer.parseInt(setting("PORT", Integer.toString(defaultPort)));
        Prerequisites.requireServer(name(), host, port);
        return "jdbc:" + protocol + "://" + host + ":" + port + "/";
    }

    private void createOnServer(String url, String defaultUser, String create, String drop) {
        execute(url, defaultUser, create);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> execute(url, defaultUser, drop)));
    }

    private void execute(String url, String defaultUser, String sql) {
        try (Connection connection =
                        DriverManager.getConnection(url, setting("USER", defaultUser), setting("PASSWORD", ""));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private String setting(String suffix, String fallback) {
        return Prerequisites.setting(name() + "_" + suffix, fallback);
    }

    private static Path temporaryDirectory() {
        try {
            Path directory = Files.createTempDirectory("laravel-spring");
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(directory.toFile())));
            return directory;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
