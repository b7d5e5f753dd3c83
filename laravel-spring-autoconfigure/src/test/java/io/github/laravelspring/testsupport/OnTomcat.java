package io.github.laravelspring.testsupport;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.ConfigurableApplicationContext;

/** A test class with one running application, whose sources are the class's own nested components. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class OnTomcat {

    protected ConfigurableApplicationContext context;
    protected Browser browser;

    protected abstract List<Class<?>> sources();

    protected List<String> settings() {
        return List.of();
    }

    @BeforeAll
    void startApp() {
        context = WebApp.start(settings(), sources().toArray(Class<?>[]::new));
    }

    @BeforeEach
    void openBrowser() {
        browser = new Browser(context);
    }

    @AfterAll
    void stopApp() {
        context.close();
    }
}
