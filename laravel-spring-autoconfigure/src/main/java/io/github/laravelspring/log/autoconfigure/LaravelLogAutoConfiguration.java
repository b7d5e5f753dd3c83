package io.github.laravelspring.log.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.log.LogManager;
import io.github.laravelspring.log.internal.DefaultLogManager;
import io.github.laravelspring.log.internal.LogDrivers;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Provides the {@link LogManager}. It never changes the application's own loggers or appenders. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("log")
@ConditionalOnClass(name = "org.slf4j.Logger")
@EnableConfigurationProperties(LaravelLogProperties.class)
public final class LaravelLogAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    LogManager laravelLogManager(Application application, LaravelLogProperties properties) {
        DefaultLogManager manager = new DefaultLogManager(
                application,
                LogDrivers.of(application),
                properties.channels(),
                properties.defaultChannel(),
                properties.level());
        Set<String> inUse = new TreeSet<>(properties.channels().keySet());
        inUse.add(properties.defaultChannel());
        inUse.forEach(name -> manager.verifyStack(name, List.of()));
        application.booted(() -> inUse.forEach(manager::channel));
        return manager;
    }
}
