package io.github.laravelspring.testsupport;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

/** Runs a test class once on each database, with one app for all of its methods. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class OnEveryDatabase {

    @Parameter
    protected TestDatabase database;

    protected String[] properties;
    protected ConfigurableApplicationContext context;
    private ExecutionScope scope;

    /** Beans and configurations to add to the app. */
    protected Class<?>[] configurations() {
        return new Class<?>[0];
    }

    protected String[] settings() {
        return new String[0];
    }

    /** Runs once on each database, when the app has started. */
    protected void prepareDatabase() {}

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void startApp() {
        properties = StringUtils.concatenateStringArrays(database.create(), settings());
        context = DatabaseApp.start(properties, configurations());
        prepareDatabase();
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stopApp() {
        if (context != null) {
            context.close();
        }
    }

    @BeforeEach
    void openScope() {
        scope = context.getBean(Application.class).openScope();
    }

    @AfterEach
    void closeScope() {
        scope.close();
    }
}
