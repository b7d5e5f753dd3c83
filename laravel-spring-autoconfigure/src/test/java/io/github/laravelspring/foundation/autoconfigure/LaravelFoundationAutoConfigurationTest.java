package io.github.laravelspring.foundation.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.codec.ValueCodec;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class LaravelFoundationAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(LaravelFoundationAutoConfiguration.class));

    static class Misconfigured {
        Misconfigured() {
            throw new MisconfigurationException("The kettle has no plug.", "Fit one.");
        }
    }

    @Test
    void needsNoSetting() {
        runner.run(context -> {
            assertThat(context)
                    .hasSingleBean(Application.class)
                    .hasSingleBean(ConfigRepository.class)
                    .hasSingleBean(ValueCodec.class);
            assertThat(context.getBean(Clock.class).getZone()).isEqualTo(ZoneId.of("UTC"));
            assertThat(App.isProduction()).isTrue();
            assertThat(App.hasDebugModeEnabled()).isFalse();
            assertThat(App.runningInConsole()).isFalse();
            assertThat(App.current().storagePath("logs"))
                    .isEqualTo(Path.of("storage", "logs").toAbsolutePath());
        });
    }

    @Test
    void oneSwitchTurnsEveryComponentOff() {
        runner.withConfiguration(AutoConfigurations.of(LaravelConsoleAutoConfiguration.class))
                .withPropertyValues("laravel.app.enabled=false")
                .run(context -> assertThat(context)
                        .doesNotHaveBean(Application.class)
                        .doesNotHaveBean(Clock.class)
                        .doesNotHaveBean(ConsoleKernel.class));
    }

    @Test
    void backsOffForTheUsersBeansAndFollowsTheirClock() {
        ConfigRepository config = mock(ConfigRepository.class);
        Clock clock = Clock.fixed(Instant.parse("2031-03-01T20:00:00Z"), ZoneOffset.UTC);
        runner.withBean(ConfigRepository.class, () -> config)
                .withBean(Clock.class, () -> clock)
                .withPropertyValues("laravel.app.timezone=Asia/Taipei")
                .run(context -> {
                    assertThat(context).getBean(ConfigRepository.class).isSameAs(config);
                    assertThat(context).getBean(Clock.class).isSameAs(clock);
                    assertThat(LocalDateTime.now(App.current().clock())).isEqualTo("2031-03-02T04:00");
                });
    }

    @Test
    void startsWithoutTheServletApi() {
        runner.withClassLoader(new FilteredClassLoader("jakarta.servlet", "org.springframework.web"))
                .run(context ->
                        assertThat(context).hasSingleBean(Application.class).doesNotHaveBean("laravelScopeFilter"));
    }

    @ParameterizedTest
    @CsvSource({
        "spring.profiles.active=dev, local",
        "spring.profiles.active=test, testing",
        "'spring.profiles.active=dev,prod', production",
        "spring.profiles.active=eu, production",
        "laravel.app.env=staging, staging"
    })
    void namesTheEnvironment(String property, String expected) {
        runner.withPropertyValues(property).run(context -> {
            assertThat(App.environment()).isEqualTo(expected);
            assertThat(App.environment("other", expected.substring(0, 3) + "*")).isTrue();
        });
    }

    @Test
    void keepsKeysOutOfLogs() {
        runner.withPropertyValues("laravel.app.key=throwaway")
                .run(context -> assertThat(
                                context.getBean(LaravelAppProperties.class).toString())
                        .doesNotContain("throwaway"));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void reportsAMistakeWithItsCureAndNoStackTrace(CapturedOutput output) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(Misconfigured.class)
                .web(WebApplicationType.NONE)
                .properties("spring.main.banner-mode=off", "spring.main.log-startup-info=false");

        assertThatThrownBy(application::run).hasRootCauseInstanceOf(MisconfigurationException.class);
        assertThat(output)
                .containsSubsequence("Description:", "The kettle has no plug.", "Action:", "Fit one.")
                .doesNotContain("\tat ");
    }
}
