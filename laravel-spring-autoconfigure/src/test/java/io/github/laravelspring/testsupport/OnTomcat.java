package io.github.laravelspring.testsupport;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

    /** Runs the task on this many threads at once, and gives the results in the order of their numbers. */
    protected static <T> List<T> inParallel(int count, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            return IntStream.range(0, count)
                    .mapToObj(number -> CompletableFuture.supplyAsync(() -> task.apply(number), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }
}
