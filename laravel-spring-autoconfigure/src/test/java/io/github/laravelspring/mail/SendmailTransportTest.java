package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SendmailTransportTest extends MimeTransportContract {

    @TempDir
    Path folder;

    @Override
    ApplicationContextRunner app() {
        return withProgram("cd \"$(dirname \"$0\")\"; printf '%s\\n' \"$@\" > arguments; cat > message");
    }

    @Override
    byte[] source() throws IOException {
        return Files.readAllBytes(folder.resolve("message"));
    }

    @Override
    List<String> deliveredTo() throws IOException {
        List<String> arguments = Files.readAllLines(folder.resolve("arguments"));
        return arguments.subList(arguments.indexOf("--") + 1, arguments.size());
    }

    @Test
    void anAddressIsNeverAnOptionOrACommand() {
        app().run(context -> {
            Mail.raw("x", mail -> mail.to("-X$HOME`id`@example.com"));
            assertThat(Files.readAllLines(folder.resolve("arguments")))
                    .containsExactly("-i", "-f", "hello@example.com", "--", "-X$HOME`id`@example.com");
        });
    }

    @Test
    void aFailureQuotesTheProgram() {
        withProgram("echo 'spool is full' >&2; exit 75")
                .run(context -> assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                        .hasMessageContaining("status 75: spool is full"));
    }

    @Test
    void aProgramThatHangsIsStopped() {
        withProgram("exec sleep 60")
                .withPropertyValues("laravel.mail.mailers.sendmail.timeout=100ms")
                .run(context -> assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                        .hasMessageContaining("did not finish"));
    }

    private ApplicationContextRunner withProgram(String script) {
        Path shell = Prerequisites.requireProgram("sh");
        try {
            Path program = Files.writeString(folder.resolve("sendmail.sh"), script);
            return MailApp.runner()
                    .withPropertyValues(
                            "laravel.mail.default=sendmail",
                            "laravel.mail.mailers.sendmail.command=" + shell + "," + program);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
