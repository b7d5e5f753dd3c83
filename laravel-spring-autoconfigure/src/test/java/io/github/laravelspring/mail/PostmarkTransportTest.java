package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.env.MapPropertySource;
import tools.jackson.databind.json.JsonMapper;

class PostmarkTransportTest {

    @AutoClose
    private final MailApiServer postmark =
            new MailApiServer("{\"MessageID\":\"b7bc\",\"ErrorCode\":0,\"Message\":\"OK\"}");

    private final ApplicationContextRunner app =
            postmark.app("postmark", "token=server-token", "message-stream-id=news");

    @Test
    void theRequestIsAsTheReferenceDescribesIt() {
        app.run(context -> {
            SentMessage sent = Mail.raw("謝謝", mail -> {
                mail.to(new Address("mei@example.com", "陳, \"美\""))
                        .to("bo@example.com")
                        .bcc("secret@example.com");
                mail.subject("a\r\nBcc: evil@example.com").tag("orders").metadata("order", 7);
                mail.using(message -> {
                    message.html("<img src=\"" + message.embedData(new byte[] {1}, "logo.png") + "\">");
                    message.attach(Attachment.fromData(new byte[] {2}, "發票.pdf"))
                            .headers()
                            .messageId("m@example.com")
                            .text("X-Shop", "茶");
                });
            });

            assertThat(postmark.target).isEqualTo("POST /email");
            assertThat(postmark.header("X-Postmark-Server-Token")).isEqualTo("server-token");
            assertThat(List.of(postmark.header("Accept"), postmark.header("Content-Type")))
                    .containsOnly("application/json");
            assertThat(sent.messageId()).isEqualTo("b7bc");
            assertThat(postmark.json()).isEqualTo(JsonMapper.shared().readTree("""
                    {"From": "\\"Parcel Post\\" <hello@example.com>",
                     "To": "\\"陳, \\\\\\"美\\\\\\"\\" <mei@example.com>, bo@example.com", "Bcc": "secret@example.com",
                     "Subject": "a Bcc: evil@example.com", "TextBody": "謝謝", "HtmlBody": "<img src=\\"%1$s\\">",
                     "Tag": "orders", "Metadata": {"order": "7"}, "MessageStream": "news",
                     "Headers": [{"Name": "X-Shop", "Value": "茶"}, {"Name": "Message-ID", "Value": "<m@example.com>"}],
                     "Attachments": [{"Name": "發票.pdf", "ContentType": "application/pdf", "Content": "Ag=="},
                       {"Name": "logo.png", "ContentType": "image/png", "Content": "AQ==", "ContentID": "%1$s"}]}
                    """.formatted("cid:"
                    + sent.message().embedded().keySet().iterator().next())));
        });
    }

    @Test
    void aTokenThatEndsInALineBreakWorksAndABrokenOneIsNotQuoted() {
        withToken("server-token\r\n").run(context -> {
            Mail.raw("x", mail -> mail.to("a@example.com"));
            assertThat(postmark.header("X-Postmark-Server-Token")).isEqualTo("server-token");
        });
        withToken("server-token\nrest")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("The token of a Postmark mailer has a line break")
                        .hasMessageNotContaining("server-token"));
    }

    /** The runner's own property values are trimmed. */
    private ApplicationContextRunner withToken(String token) {
        return app.withInitializer(context -> context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("secret", Map.of("laravel.mail.mailers.postmark.token", token))));
    }

    @Test
    void refusalsAndLimitsAreNamed() {
        app.run(context -> {
            assertThatThrownBy(() -> Mail.raw(
                            "x", mail -> mail.to("a@example.com").tag("a").tag("b")))
                    .hasMessageContaining("one tag");

            postmark.status = 422;
            postmark.reply = "{\"ErrorCode\":406,\"Message\":\"Inactive recipient\"}";
            assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                    .hasMessageContainingAll("422", "Inactive recipient");

            postmark.status = 429;
            assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                    .isInstanceOfSatisfying(
                            MailTransportException.class,
                            refusal -> assertThat(refusal.retryAfter()).isPositive());

            postmark.close();
            assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                    .hasMessageContaining("could not be reached")
                    .hasMessageNotContaining("server-token");
        });
    }
}
