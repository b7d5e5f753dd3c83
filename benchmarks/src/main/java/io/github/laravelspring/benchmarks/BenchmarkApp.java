package io.github.laravelspring.benchmarks;

import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** An application with the starter's defaults and no web server. */
@EnableAutoConfiguration
public class BenchmarkApp {

    /** Takes properties as {@code name=value}. */
    public static ConfigurableApplicationContext start(String... properties) {
        boolean hasDatabase = Stream.of(properties).anyMatch(property -> property.startsWith("spring.datasource."));
        return new SpringApplicationBuilder(BenchmarkApp.class)
                .web(WebApplicationType.NONE)
                .properties("spring.main.banner-mode=off", "logging.level.root=error")
                .properties(
                        hasDatabase
                                ? Map.of()
                                : Map.of("spring.autoconfigure.exclude", DataSourceAutoConfiguration.class.getName()))
                .properties(properties)
                .run();
    }
}
