package io.github.laravelspring.benchmarks;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application with the starter's defaults and no web server. */
@EnableAutoConfiguration
public class BenchmarkApp {

    /** Takes properties as {@code name=value}. */
    public static ConfigurableApplicationContext start(String... properties) {
        return new SpringApplicationBuilder(BenchmarkApp.class)
                .web(WebApplicationType.NONE)
                .properties("spring.main.banner-mode=off", "logging.level.root=error")
                .properties(properties)
                .run();
    }
}
