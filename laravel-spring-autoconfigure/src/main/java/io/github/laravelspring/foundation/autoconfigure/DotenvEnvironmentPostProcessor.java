package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.internal.DotenvPropertySource;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/** Puts the {@code .env} file and Laravel's variable names below the process's variables and above application.yml. */
final class DotenvEnvironmentPostProcessor implements EnvironmentPostProcessor, Ordered {

    private static final String PROCESS = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

    @Override
    public int getOrder() {
        return ConfigDataEnvironmentPostProcessor.ORDER + 1;
    }

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        LaravelDotenvProperties properties =
                Binder.get(environment).bindOrCreate("laravel.dotenv", LaravelDotenvProperties.class);
        if (!properties.enabled()) {
            return;
        }
        String anchor = PROCESS;
        Path file = fileFor(environment, properties);
        if (Files.exists(file)) {
            addAfter(environment, anchor, DotenvPropertySource.load(file, environment));
            anchor = DotenvPropertySource.NAME;
        }
        addAfter(
                environment,
                anchor,
                new MapPropertySource("laravelVariables", new LaravelVariables(environment).toProperties()));
    }

    /** As in Laravel, {@code .env.testing} replaces {@code .env} when the environment is named from outside it. */
    private static Path fileFor(ConfigurableEnvironment environment, LaravelDotenvProperties properties) {
        Path base = Path.of(environment.getProperty("laravel.app.base-path", ""));
        String name = Stream.of("APP_ENV", "laravel.app.env")
                .map(environment::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> SpringBackedApplication.environmentOfProfiles(environment)
                        .orElse(""));
        if (name.matches("[\\w-]+") && Files.exists(base.resolve(properties.path() + "." + name))) {
            return base.resolve(properties.path() + "." + name);
        }
        return base.resolve(properties.path());
    }

    private static void addAfter(ConfigurableEnvironment environment, String anchor, MapPropertySource source) {
        MutablePropertySources sources = environment.getPropertySources();
        if (sources.contains(anchor)) {
            sources.addAfter(anchor, source);
        } else {
            sources.addLast(source);
        }
    }
}
