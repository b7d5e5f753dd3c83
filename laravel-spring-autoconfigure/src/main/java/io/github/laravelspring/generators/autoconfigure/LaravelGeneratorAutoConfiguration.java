package io.github.laravelspring.generators.autoconfigure;

import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.generators.console.GeneratorCommands;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the {@code make} commands, {@code event:generate} and {@code stub:publish}. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent({"generators", "console"})
@ConditionalOnClass(name = "picocli.CommandLine")
@EnableConfigurationProperties(LaravelGeneratorProperties.class)
public final class LaravelGeneratorAutoConfiguration {

    /** They are not beans, which would cost each start of a server more. */
    @Bean
    SmartInitializingSingleton laravelGenerators(ConsoleKernel kernel) {
        return () -> GeneratorCommands.all().forEach(kernel::add);
    }
}
