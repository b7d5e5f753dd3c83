package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a transport that posts MIME to a web API must do itself, having no SMTP client to do it. */
abstract class RawMimeTransportContract extends MimeTransportContract {

    @Test
    void linesEndInCrlfAndARecipientIsNamedOnce() {
        app().run(context -> {
            Mail.raw("one\ntwo\r\nthree", mail -> mail.to("a@example.com").bcc("a@example.com"));

            assertThat(source()).asString().contains("one\r\ntwo\r\nthree");
            assertThat(deliveredTo()).containsExactly("a@example.com");
        });
    }
}
