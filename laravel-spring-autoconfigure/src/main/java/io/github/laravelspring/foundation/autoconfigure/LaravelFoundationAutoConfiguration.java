package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.internal.ApplicationLifecycle;
import io.github.laravelspring.foundation.internal.EnvironmentConfig;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.core.Ordered;
import org.springframework.core.task.TaskDecorator;

/** Starts the application that every other component stands on. */
@AutoConfiguration
@ConditionalOnComponent("app")
@EnableConfigurationProperties({
    LaravelAppProperties.class,
    LaravelDotenvProperties.class,
    LaravelCodecProperties.class,
    LaravelSharingProperties.class
})
public final class LaravelFoundationAutoConfiguration {

    @Bean
    static SpringBackedApplication laravelApplication(ConfigurableApplicationContext context) {
        // Bound by hand, because the application is made before Spring Boot's binding post-processor.
        LaravelAppProperties properties =
                Binder.get(context.getEnvironment()).bindOrCreate("laravel.app", LaravelAppProperties.class);
        return new SpringBackedApplication(context, properties);
    }

    @Bean
    static ApplicationLifecycle laravelApplicationLifecycle(SpringBackedApplication application) {
        return new ApplicationLifecycle(application);
    }

    @Bean
    @ConditionalOnMissingBean
    ConfigRepository laravelConfig(SpringBackedApplication application) {
        return new EnvironmentConfig(application);
    }

    @Bean
    @Fallback
    @ConditionalOnMissingBean
    Clock laravelClock(Application application) {
        return application.clock();
    }

    @Bean
    @ConditionalOnMissingBean
    ValueCodec laravelValueCodec(
            Application application,
            LaravelCodecProperties properties,
            ObjectProvider<StoredType> types,
            ObjectProvider<ValueAdapter<?>> adapters) {
        List<String> packages = Stream.concat(application.packages().stream(), properties.packages().stream())
                .toList();
        return new ValueCodec(
                packages,
                properties.aliases(),
                types.stream().toList(),
                adapters.orderedStream().toList());
    }

    @Bean
    @Fallback
    TaskDecorator laravelScopeTaskDecorator(Application application) {
        return task -> application.scope().propagateTo(task);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "software.amazon.awssdk.awscore.AwsClient")
    @EnableConfigurationProperties(LaravelAwsProperties.class)
    static class AwsConfiguration {

        @Bean
        AwsClients laravelAwsClients(Application application) {
            return new AwsClients(application);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class RequestScopeConfiguration {

        @Bean
        FilterRegistrationBean<Filter> laravelScopeFilter(Application application) {
            FilterRegistrationBean<Filter> registration =
                    new FilterRegistrationBean<>(new ExecutionScopeFilter(application));
            registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
            return registration;
        }
    }
}
