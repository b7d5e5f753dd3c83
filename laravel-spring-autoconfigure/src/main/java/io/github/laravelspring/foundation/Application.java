package io.github.laravelspring.foundation;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.lang.CheckReturnValue;

/** The running application: its container, environment, clock and scopes. There is one for each Spring context. */
public interface Application extends Container {

    ConfigurableApplicationContext context();

    /** The time in {@code laravel.app.timezone}. It follows the app's own {@link Clock} bean, and a test's travels. */
    Clock clock();

    String environment();

    /** Whether the environment has one of these names, in which {@code *} matches any text. */
    boolean environment(String... patterns);

    default boolean isProduction() {
        return environment("production");
    }

    default boolean isLocal() {
        return environment("local");
    }

    default boolean runningUnitTests() {
        return environment("testing");
    }

    boolean hasDebugModeEnabled();

    /** Whether this process was started to run an Artisan command. */
    boolean runningInConsole();

    /** The current scope's locale, in Laravel's spelling ({@code zh_TW}). */
    String getLocale();

    /** Sets the locale until the current request or job ends; outside any, sets the application's default. */
    void setLocale(String locale);

    String getFallbackLocale();

    Path basePath(String path);

    Path storagePath(String path);

    /** The packages that hold the application's own classes. */
    List<String> packages();

    /** Runs the callback after all beans exist and before the first provider boots, or at once if that is past. */
    void booting(Runnable callback);

    /** Runs the callback after the last provider has booted, or at once if it has. */
    void booted(Runnable callback);

    /**
     * Stands an object in for a type, on every thread, until the current test ends. Facades and {@link #make} return
     * it; so do beans that injected the type, if it is {@link Swappable}.
     */
    <T> void swap(Class<T> type, T replacement);

    /** The scope of the current request, job, command or test; outside any, one that the whole application shares. */
    ExecutionScope scope();

    /** Starts a unit of work on this thread, and points the thread's facades at this application until it is closed. */
    @CheckReturnValue
    ExecutionScope openScope();
}
