package io.github.laravelspring.process.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.process.ProcessRunner;
import io.github.laravelspring.process.internal.SystemProcessRunner;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the runner of processes. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("process")
@EnableConfigurationProperties(LaravelProcessProperties.class)
public final class LaravelProcessAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ProcessRunner laravelProcesses(Application application, LaravelProcessProperties properties) {
        return new SystemProcessRunner(
                application, properties.timeout(), properties.maxOutput().toBytes());
    }
}
