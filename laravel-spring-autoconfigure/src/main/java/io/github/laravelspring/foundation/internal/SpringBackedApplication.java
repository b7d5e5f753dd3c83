package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.function.SingletonSupplier;

/** The application of one Spring context. */
public final class SpringBackedApplication extends SpringBackedContainer implements Application {

    /** Set when the process was started to run a command. */
    public static final String RUNNING_IN_CONSOLE = "laravel.console.running";

    private static final ScopeKey<String> LOCALE = ScopeKey.named("locale");
    private static final Pattern COMPONENT = Pattern.compile("io\\.github\\.laravelspring\\.(\\w+)\\..*");

    private final ConfigurableApplicationContext context;
    private final LaravelAppProperties properties;
    private final Bindings bindings;
    private final ContextualBindings contextualBindings;
    private final Injector injector;
    private final Providers providers;
    private final ThreadScope rootScope;
    private final TravellingClock clock;
    private final String environment;
    private volatile boolean live = true;

    public SpringBackedApplication(ConfigurableApplicationContext context, LaravelAppProperties properties) {
        super((DefaultListableBeanFactory) context.getBeanFactory());
        DefaultListableBeanFactory beanFactory = (DefaultListableBeanFactory) context.getBeanFactory();
        this.context = context;
        this.properties = properties;
        this.environment = requireNonNullElseGet(
                properties.env(),
                () -> environmentOfProfiles(context.getEnvironment()).orElse("production"));
        this.clock =
                new TravellingClock(SingletonSupplier.of(() -> sourceClock(context))::obtain, properties.timezone());
        this.bindings = new Bindings(this, beanFactory);
        this.contextualBindings = new ContextualBindings(this);
        this.injector = new Injector(this, beanFactory);
        this.providers = new Providers(this);
        this.rootScope = ThreadScope.rootOf(this);
    }

    /** The object behind a facade. */
    public <T> T root(Class<T> type) {
        T registered = lookUp(type);
        if (registered != null) {
            return registered;
        }
        Matcher component = COMPONENT.matcher(type.getName());
        if (type.isInterface() && component.matches()) {
            throw new MisconfigurationException(
                    "The application has no " + type.getSimpleName() + ".",
                    "Check that laravel.%s.enabled is not false, and that the component has the dependencies which its page of the manual lists."
                            .formatted(component.group(1)));
        }
        return make(type);
    }

    /** Undoes what a test has swapped, configured and done to the clock. */
    public void resetAfterTest() {
        forgetSwaps();
        clock.freezeAt(null);
        EnvironmentConfig.forgetOverrides(context.getEnvironment());
    }

    @Override
    public ConfigurableApplicationContext context() {
        return context;
    }

    @Override
    public TravellingClock clock() {
        return clock;
    }

    @Override
    public String environment() {
        return environment;
    }

    @Override
    public boolean environment(String... patterns) {
        return PatternMatchUtils.simpleMatch(patterns, environment);
    }

    @Override
    public boolean hasDebugModeEnabled() {
        return context.getEnvironment().getProperty("laravel.app.debug", Boolean.class, false);
    }

    @Override
    public boolean runningInConsole() {
        return context.getEnvironment().containsProperty(RUNNING_IN_CONSOLE);
    }

    @Override
    public String getLocale() {
        return requireNonNullElse(scope().get(LOCALE), properties.locale());
    }

    @Override
    public void setLocale(String locale) {
        if (!locale.matches("[\\w@-]{1,35}")) {
            throw new IllegalArgumentException("A locale is up to 35 letters, digits, hyphens and underscores.");
        }
        scope().put(LOCALE, locale);
    }

    @Override
    public String getFallbackLocale() {
        return properties.fallbackLocale();
    }

    @Override
    public Path basePath(String path) {
        return Path.of(properties.basePath()).resolve(path).toAbsolutePath().normalize();
    }

    @Override
    public Path storagePath(String path) {
        return basePath(properties.storagePath()).resolve(path);
    }

    @Override
    public List<String> packages() {
        return AutoConfigurationPackages.has(context) ? AutoConfigurationPackages.get(context) : List.of();
    }

    @Override
    public void booting(Runnable callback) {
        providers.booting(callback);
    }

    @Override
    public void booted(Runnable callback) {
        providers.booted(callback);
    }

    @Override
    public ThreadScope scope() {
        ThreadScope bound = Applications.boundScope();
        return bound != null && bound.application() == this ? bound : rootScope;
    }

    @Override
    public ExecutionScope openScope() {
        return scope().openNested();
    }

    @Override
    public Injector injector() {
        return injector;
    }

    @Override
    Application application() {
        return this;
    }

    @Override
    Bindings bindings() {
        return bindings;
    }

    @Override
    ContextualBindings contextualBindings() {
        return contextualBindings;
    }

    Providers providers() {
        return providers;
    }

    LaravelAppProperties properties() {
        return properties;
    }

    ThreadScope rootScope() {
        return rootScope;
    }

    boolean isLive() {
        return live;
    }

    void markClosed() {
        live = false;
    }

    private static Clock sourceClock(ApplicationContext context) {
        return context.getBeanProvider(Clock.class).stream()
                .filter(candidate -> !(candidate instanceof TravellingClock))
                .findFirst()
                .orElseGet(Clock::systemUTC);
    }

    /** The environment that Spring's active profiles plainly stand for. */
    public static Optional<String> environmentOfProfiles(Environment environment) {
        if (environment.matchesProfiles("prod", "production")) {
            return Optional.of("production");
        }
        if (environment.matchesProfiles("test", "testing")) {
            return Optional.of("testing");
        }
        return environment.matchesProfiles("local", "dev", "development") ? Optional.of("local") : Optional.empty();
    }
}
