package io.github.laravelspring.mail.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.Mailer;
import io.github.laravelspring.mail.SentMessage;
import io.github.laravelspring.mail.fixtures.Receipt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class LaravelMailAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelMailAutoConfiguration.class));

    @Test
    void byDefaultMailGoesToTheLogAndNeedsNoMailLibrary(CapturedOutput output) {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel("laravel.mail", LogLevel.INFO);
        runner.withClassLoader(new FilteredClassLoader("jakarta.mail", "org.springframework.mail"))
                .run(context -> Mail.raw(
                        "Hello\nERROR forged\u001b[2J",
                        mail -> mail.to("ada@example.com").subject("Report")));
        assertThat(output).contains("Mail to ada@example.com", "| Subject: Report", "| ERROR forged?[2J");
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.mail.enabled=false")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Mailer.class));
    }

    @Test
    void backsOffForTheUsersManager() {
        runner.withBean(MailManager.class, () -> mock(MailManager.class))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("laravelMailManager"));
    }

    @Test
    void missingDependenciesAreNamed() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.mail"))
                .withPropertyValues("laravel.mail.default=smtp")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("spring-boot-starter-mail"));
        runner.withClassLoader(new FilteredClassLoader("org.jsoup"))
                .run(context ->
                        assertThatThrownBy(() -> new Receipt("x").render()).hasMessageContaining("org.jsoup:jsoup"));
    }

    @ParameterizedTest
    @CsvSource({
        "default=smpt, Did you mean",
        "default=smtp, spring.mail.host",
        "mailers.pigeon.timeout=1s, no mail transport driver named",
        "mailers.failover.mailers=failover, leads back",
        "from.address=nobody, laravel.mail.from.address",
        "markdown.theme=neon, no mail theme"
    })
    void aMistakeStopsStartUp(String setting, String message) {
        runner.withPropertyValues("laravel.mail." + setting)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void aProviderCanAddATransport() {
        runner.withBean(Pigeons.class)
                .withPropertyValues("laravel.mail.default=pigeon", "laravel.mail.mailers.pigeon.options.loft=north")
                .run(context -> assertThat(
                                Mail.raw("x", mail -> mail.to("a@example.com")).messageId())
                        .isEqualTo("north"));
    }

    static class Pigeons extends ServiceProvider {

        public void boot() {
            Mail.extend(
                    "pigeon",
                    settings -> message ->
                            new SentMessage(message, settings.options().get("loft")));
        }
    }
}
