package io.github.laravelspring.console.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.DefaultResourceLoader;

class LaravelConsoleAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class));

    @Test
    void hasCommandsButRunsNoneUnasked() {
        runner.run(context -> {
            assertThat(Artisan.all()).containsOnlyKeys("about", "completion", "help", "list", "tinker");
            assertThat(context).doesNotHaveBean(ApplicationRunner.class);
        });
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.console.enabled=false")
                .run(context ->
                        assertThat(context).doesNotHaveBean(ConsoleKernel.class).doesNotHaveBean(Command.class));
    }

    @Test
    void backsOffForTheUsersKernel() {
        ConsoleKernel own = mock(ConsoleKernel.class);

        runner.withBean(ConsoleKernel.class, () -> own)
                .run(context -> assertThat(context).getBean(ConsoleKernel.class).isSameAs(own));
    }

    @Test
    void withoutPicocliOnlyACommandLineIsRefused() {
        ClassLoader withoutPicocli = new FilteredClassLoader("picocli");
        SpringApplication application = new SpringApplication(new DefaultResourceLoader(withoutPicocli), Object.class);

        runner.withClassLoader(withoutPicocli)
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(ConsoleKernel.class));
        assertThatThrownBy(() -> application.run("artisan", "list")).hasMessageContaining("info.picocli:picocli");
    }
}
