package io.github.laravelspring.foundation;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

/** Applications with the foundation and nothing else. */
@ImportAutoConfiguration(LaravelFoundationAutoConfiguration.class)
final class FoundationApps {

    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(LaravelFoundationAutoConfiguration.class));

    /** Starts one through {@link SpringApplication}, with only the given variables in its process environment. */
    static ConfigurableApplicationContext start(Map<String, Object> variables, String... properties) {
        StandardEnvironment environment = new StandardEnvironment();
        String process = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(process, new SystemEnvironmentPropertySource(process, variables));
        return new SpringApplicationBuilder(FoundationApps.class)
                .web(WebApplicationType.NONE)
                .environment(environment)
                .registerShutdownHook(false)
                .properties("spring.main.banner-mode=off", "spring.main.log-startup-info=false")
                .properties(properties)
                .run();
    }

    static ConfigurableApplicationContext named(String name) {
        return start(Map.of(), "laravel.app.name=" + name);
    }

    /** Starts one that reads the {@code .env} file of a folder. */
    static ConfigurableApplicationContext in(Path folder, Map<String, Object> variables, String... properties) {
        String[] dotenv = {"laravel.dotenv.enabled=true", "laravel.app.base-path=" + folder};
        return start(variables, StringUtils.concatenateStringArrays(dotenv, properties));
    }
}
