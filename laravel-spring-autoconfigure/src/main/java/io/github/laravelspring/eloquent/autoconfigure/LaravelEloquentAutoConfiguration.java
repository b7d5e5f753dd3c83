package io.github.laravelspring.eloquent.autoconfigure;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.autoconfigure.LaravelDatabaseAutoConfiguration;
import io.github.laravelspring.eloquent.ModelRegistry;
import io.github.laravelspring.eloquent.console.EloquentCommands;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Sets up models. None is looked at before its first use. */
@AutoConfiguration(after = LaravelDatabaseAutoConfiguration.class)
@ConditionalOnComponent("eloquent")
@ConditionalOnBean(DatabaseManager.class)
@EnableConfigurationProperties(LaravelEloquentProperties.class)
@Import({EloquentCommands.class, StoredModelsConfiguration.class})
public final class LaravelEloquentAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ModelRegistry laravelModelRegistry(
            Application application, DatabaseManager databases, LaravelEloquentProperties properties) {
        return new ModelRegistry(application, databases, properties.strict(), properties.fakerLocale());
    }
}
