package io.github.laravelspring.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.mail.fixtures.Letter;
import io.github.laravelspring.mail.internal.SendQueuedMail;
import io.github.laravelspring.queue.FakeJobContext;
import jakarta.mail.BodyPart;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class MailgunTransportTest extends RawMimeTransportContract {

    @AutoClose
    private final MailApiServer mailgun =
            new MailApiServer("{\"id\":\"<1.2@mg.example.com>\",\"message\":\"Queued.\"}");

    @Override
    ApplicationContextRunner app() {
        return mailgun.app("mailgun", "domain=mg.example.com", "secret=key-1");
    }

    @Override
    byte[] source() throws Exception {
        BodyPart file = parts("message").get(0);
        assertThat(file.getFileName()).isNotBlank();
        return file.getInputStream().readAllBytes();
    }

    @Override
    List<String> deliveredTo() throws Exception {
        return field("to");
    }

    @Test
    void theRequestIsAsTheReferenceDescribesIt() {
        app().run(context -> {
            SentMessage sent = Mail.raw(
                    "x", mail -> mail.to("a@example.com").tag("one").tag("二").metadata("order", 7));

            assertThat(mailgun.target).isEqualTo("POST /v3/mg.example.com/messages.mime");
            assertThat(mailgun.header("Authorization")).isEqualTo("Basic YXBpOmtleS0x");
            assertThat(field("o:tag")).containsExactly("one", "二");
            assertThat(field("v:order")).containsExactly("7");
            assertThat(sent.messageId()).isEqualTo("1.2@mg.example.com");
        });
    }

    @Test
    void refusalsAreQuotedAndARateLimitAsksForAPause() {
        app().run(context -> {
            mailgun.status = 401;
            mailgun.reply = "Forbidden";
            assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                    .hasMessage("Mailgun refused the message with status 401: Forbidden");

            mailgun.status = 429;
            mailgun.replyHeaders = Map.of("Retry-After", "42");

            MailDelivery delivery = new MailDelivery(
                    new Letter(new Envelope().to("a@example.com"), Content.textString("x")),
                    List.of(),
                    List.of(),
                    List.of(),
                    null);
            SendQueuedMail queued = new SendQueuedMail(null, delivery);
            FakeJobContext job = new FakeJobContext(queued);
            assertThatThrownBy(() -> queued.handle(job, context.getBean(MailManager.class)))
                    .isInstanceOf(MailTransportException.class);
            assertThat(job.releaseDelay()).isEqualTo(Duration.ofSeconds(42));
        });
        mailgun.app("mailgun", "domain=mg.example.com")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("has no secret"));
    }

    private List<String> field(String name) throws Exception {
        List<String> values = new ArrayList<>();
        for (BodyPart part : parts(name)) {
            values.add(new String(part.getInputStream().readAllBytes(), UTF_8));
        }
        return values;
    }

    private List<BodyPart> parts(String name) throws Exception {
        assertThat(mailgun.header("Content-Type")).startsWith("multipart/form-data");
        MimeMultipart form = new MimeMultipart(new ByteArrayDataSource(mailgun.body, mailgun.header("Content-Type")));
        List<BodyPart> parts = new ArrayList<>();
        for (int index = 0; index < form.getCount(); index++) {
            if (form.getBodyPart(index).getHeader("Content-Disposition")[0].contains(" name=\"" + name + "\"")) {
                parts.add(form.getBodyPart(index));
            }
        }
        return parts;
    }
}
