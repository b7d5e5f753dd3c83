package io.github.laravelspring.testsupport;

import io.github.laravelspring.database.autoconfigure.LaravelDatabaseAutoConfiguration;
import io.github.laravelspring.eloquent.autoconfigure.LaravelEloquentAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionManagerCustomizationAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Starts apps that outlive one test method, which an {@code ApplicationContextRunner}'s cannot. */
public final class DatabaseApp {

    private DatabaseApp() {}

    public static ConfigurableApplicationContext start(String[] properties, Class<?>... configurations) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of(properties).applyTo(context);
        Stream.of(configurations).forEach(context::register);
        context.register(Database.class);
        context.refresh();
        return context;
    }

    @ImportAutoConfiguration({
        DataSourceAutoConfiguration.class,
        DataSourceTransactionManagerAutoConfiguration.class,
        TransactionAutoConfiguration.class,
        TransactionManagerCustomizationAutoConfiguration.class,
        LaravelFoundationAutoConfiguration.class,
        LaravelDatabaseAutoConfiguration.class,
        LaravelEloquentAutoConfiguration.class
    })
    public static class Database {}
}
