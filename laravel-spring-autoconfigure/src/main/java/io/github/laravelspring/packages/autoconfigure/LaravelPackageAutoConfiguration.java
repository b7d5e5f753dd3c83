package io.github.laravelspring.packages.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.packages.console.VendorPublishCommand;
import io.github.laravelspring.packages.internal.Publications;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** Sets up {@code vendor:publish}. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent({"packages", "console"})
@ConditionalOnClass(name = "picocli.CommandLine")
@EnableConfigurationProperties(LaravelPackageProperties.class)
public final class LaravelPackageAutoConfiguration {

    @Bean
    @Lazy
    Publications laravelPublications(Application application) {
        return new Publications(application);
    }

    @Bean
    VendorPublishCommand laravelVendorPublishCommand() {
        return new VendorPublishCommand();
    }
}
