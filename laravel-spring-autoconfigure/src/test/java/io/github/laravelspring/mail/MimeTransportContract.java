package io.github.laravelspring.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.mail.fixtures.Letter;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** What every transport that delivers a MIME message must do. */
abstract class MimeTransportContract {

    /** An application whose default mailer is the one under test. */
    abstract ApplicationContextRunner app();

    /** The one message as it arrived. */
    abstract byte[] source() throws Exception;

    /** Those to whom it was delivered, whatever its headers say. */
    abstract List<String> deliveredTo() throws Exception;

    @Test
    void chineseTextArrivesIntact() {
        String subject = "您的訂單已經出貨，".repeat(8) + "🎉";
        byte[] lines = "一\n二\r\n".getBytes(UTF_8);
        app().run(context -> {
            Envelope envelope = new Envelope().from("shop@example.com", "茶行").subject(subject);
            Attachment file = Attachment.fromData(lines, "二〇二六年 \"發票\".txt");
            Mail.to(new Address("mei@example.com", "陳, 美玲"))
                    .send(new Letter(envelope, Content.textString("謝謝\n.\n再見"), file));

            MimeMessage mime = received();
            assertThat(new String(source(), UTF_8)).isASCII();
            assertThat(mime.getSubject()).isEqualTo(subject);
            assertThat(((InternetAddress) mime.getFrom()[0]).getPersonal()).isEqualTo("茶行");
            assertThat(((InternetAddress) mime.getRecipients(RecipientType.TO)[0]).getPersonal())
                    .isEqualTo("陳, 美玲");
            assertThat((String) part(mime, 0).getContent()).isEqualToNormalizingNewlines("謝謝\n.\n再見");
            assertThat(part(mime, 1).getFileName()).isEqualTo(file.name());
            assertThat(part(mime, 1).getInputStream()).hasBinaryContent(lines);
        });
    }

    @Test
    void blindCopiesArriveAndStayBlind() {
        app().run(context -> {
            Mail.raw(
                    "x", mail -> mail.to("ada@example.com").cc("bo@example.com").bcc("secret@example.com"));
            assertThat(deliveredTo())
                    .containsExactlyInAnyOrder("ada@example.com", "bo@example.com", "secret@example.com");
            assertThat(new String(source(), UTF_8))
                    .contains("Cc: bo@example.com")
                    .doesNotContain("secret", "Bcc");
        });
    }

    @Test
    void lineBreaksAddNoHeader() {
        String attack = "x\r\nBcc: evil@example.com\nX-Evil: 1";
        app().run(context -> {
            Envelope envelope = new Envelope()
                    .subject(attack)
                    .from("a@example.com", attack)
                    .tag(attack)
                    .metadata("k", attack);
            List<Attachment> files = List.of(Attachment.fromData(new byte[1], attack));
            Mail.to(new Address("ada@example.com", attack))
                    .send(new Letter(envelope, Content.textString("x"), files, new Headers().text("X-Note", attack)));
            assertThat(new String(source(), UTF_8)).doesNotContainPattern("(?m)^(Bcc|X-Evil)");
            assertThat(received().getSubject()).isEqualTo("x Bcc: evil@example.com X-Evil: 1");
            assertThat(deliveredTo()).containsExactly("ada@example.com");
        });
    }

    @Test
    void bodiesImagesAndHeadersHaveTheirPlaces() {
        Content content = Content.view("pictures")
                .withText("greeting")
                .with("logo", new byte[] {1, 2, 3})
                .with("path", "classpath:mail-views/greeting.blade.html");
        Headers headers = new Headers()
                .messageId("<m2@example.com>")
                .references(List.of("m1@example.com"))
                .text("X-Shop", "茶行");
        app().run(context -> {
            Envelope envelope =
                    new Envelope().replyTo("help@bücher.example").tag("orders").metadata("order", 7);
            Mail.to("ada@example.com").send(new Letter(envelope, content, List.of(), headers));

            MimeMessage mime = received();
            assertThat(mime.getMessageID()).isEqualTo("<m2@example.com>");
            assertThat(mime.getHeader("References")).containsExactly("<m1@example.com>");
            assertThat(mime.getHeader("Reply-To")).containsExactly("help@xn--bcher-kva.example");
            assertThat(mime.getHeader("X-Tag")).containsExactly("orders");
            assertThat(mime.getHeader("X-Metadata-order")).containsExactly("7");
            assertThat(MimeUtility.decodeText(mime.getHeader("X-Shop", null))).isEqualTo("茶行");
            assertThat(mime.getContentType()).startsWith("multipart/alternative");
            assertThat(part(mime, 0).getContentType()).startsWith("text/plain");
            Part related = part(mime, 1);
            String imageId = part(related, 1).getHeader("Content-ID")[0].replaceAll("[<>]", "");
            assertThat((String) part(related, 0).getContent()).contains("src=\"cid:" + imageId + "\"");
            assertThat(part(related, 1).getInputStream()).hasBinaryContent(new byte[] {1, 2, 3});
        });
    }

    @Test
    void aMailboxThatIsNotAsciiIsRefusedAndNotMangled() {
        app().run(context -> assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("美玲@example.com")))
                .isInstanceOf(MailTransportException.class)
                .hasMessageContaining("SMTPUTF8"));
    }

    private MimeMessage received() throws Exception {
        return new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(source()));
    }

    private static Part part(Part container, int index) throws Exception {
        return ((Multipart) container.getContent()).getBodyPart(index);
    }
}
