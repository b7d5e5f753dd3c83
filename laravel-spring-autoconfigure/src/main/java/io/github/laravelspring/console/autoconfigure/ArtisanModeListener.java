package io.github.laravelspring.console.autoconfigure;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.scheduling.config.TaskManagementConfigUtils;
import org.springframework.util.ClassUtils;

/** When the first argument is {@code artisan}, starts the application with nothing that listens, polls or chatters. */
final class ArtisanModeListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    /** Between loading application.yml and setting up logging. */
    private static final int ORDER = HIGHEST_PRECEDENCE + 15;

    private static final String APP_URL = "laravel.app.url";

    private static final List<String> SWITCHED_OFF = List.of(
            "spring.main.log-startup-info",
            "spring.thymeleaf.check-template-location",
            "spring.quartz.auto-startup",
            "spring.jms.listener.auto-startup",
            "spring.kafka.listener.auto-startup",
            "spring.rabbitmq.listener.direct.auto-startup",
            "spring.rabbitmq.listener.simple.auto-startup");

    private static final List<String> QUIET_LOGGERS =
            List.of("org.springframework", "org.apache", "org.hibernate", "com.zaxxer");

    /** An option with a dot in its name, such as {@code --spring.profiles.active=local}, is Spring's. */
    static boolean isSpringOption(String word) {
        return word.matches("(?s)--[\\w-]+\\.[^=]+=.*");
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        ConfigurableEnvironment environment = event.getEnvironment();
        Optional<String> first = Arrays.stream(event.getArgs())
                .filter(word -> !isSpringOption(word))
                .findFirst();
        if (first.filter("artisan"::equals).isEmpty() || !isEnabled(environment)) {
            return;
        }
        if (!ClassUtils.isPresent(
                "picocli.CommandLine", event.getSpringApplication().getClassLoader())) {
            throw new MisconfigurationException(
                    "Artisan commands need a dependency that is not on the class path.",
                    "Add info.picocli:picocli to the build.");
        }
        MutablePropertySources sources = environment.getPropertySources();
        if (sources.contains(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)) {
            String[] springOptions = Arrays.stream(event.getArgs())
                    .filter(ArtisanModeListener::isSpringOption)
                    .toArray(String[]::new);
            sources.replace(
                    CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME,
                    new SimpleCommandLinePropertySource(springOptions));
        }
        forceProperties(environment);
        Map<String, Object> levels =
                QUIET_LOGGERS.stream().collect(Collectors.toMap("logging.level."::concat, logger -> "warn"));
        sources.addLast(new MapPropertySource("artisanDefaults", levels));
        StartupOutput output = StartupOutput.divert();
        event.getSpringApplication().addInitializers(context -> {
            context.addBeanFactoryPostProcessor(ArtisanModeListener::dropScheduledMethods);
            context.getBeanFactory().registerSingleton("laravelStartupOutput", output);
        });
    }

    private static boolean isEnabled(Environment environment) {
        return environment.getProperty("laravel.app.enabled", Boolean.class, true)
                && environment.getProperty("laravel.console.enabled", Boolean.class, true);
    }

    /** A URL that is built on {@code server.port} keeps the port that the application serves, for links in mail. */
    private static void forceProperties(ConfigurableEnvironment environment) {
        String url = appUrl(environment);
        environment.getPropertySources().addFirst(new MapPropertySource("artisan", forcedProperties()));
        if (!url.equals(appUrl(environment))) {
            environment.getPropertySources().addFirst(new MapPropertySource("artisanUrl", Map.of(APP_URL, url)));
        }
    }

    private static String appUrl(Environment environment) {
        return Binder.get(environment).bind(APP_URL, String.class).orElseGet(() -> "");
    }

    /** The context stays a web context, so that routes and views work in commands, but opens no port. */
    private static Map<String, Object> forcedProperties() {
        Map<String, Object> properties = new HashMap<>();
        properties.put(SpringBackedApplication.RUNNING_IN_CONSOLE, true);
        properties.put("spring.main.banner-mode", "off");
        properties.put("server.port", -1);
        properties.put("management.server.port", -1);
        SWITCHED_OFF.forEach(name -> properties.put(name, false));
        return properties;
    }

    private static void dropScheduledMethods(ConfigurableListableBeanFactory beanFactory) {
        String processor = TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME;
        if (beanFactory instanceof BeanDefinitionRegistry registry && registry.containsBeanDefinition(processor)) {
            registry.removeBeanDefinition(processor);
        }
    }
}
