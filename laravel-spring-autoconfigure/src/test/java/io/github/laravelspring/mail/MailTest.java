package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.mail.fixtures.Letter;
import io.github.laravelspring.mail.fixtures.OrderShipped;
import io.github.laravelspring.mail.fixtures.QueuedGreeting;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.translation.HasLocalePreference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.context.PayloadApplicationEvent;

class MailTest {

    private static final OrderShipped SHIPPED = new OrderShipped(7, "Tom & <Jerry>");

    private final ApplicationContextRunner app = MailApp.runner();

    record Customer(String name, String email, String preferredLocale) implements HasLocalePreference {}

    @Test
    void aMailableGivesItsMembersToBothTemplates() {
        app.run(context -> {
            SentMessage sent = Mail.to("ada@example.com").send(SHIPPED);
            EmailMessage message = MailApp.onlyMessage();
            assertThat(message.html()).contains("Order 7 for Tom &amp; &lt;Jerry&gt;, by bicycle");
            assertThat(message.text()).contains("Order 7 for Tom & <Jerry>");
            assertThat(message.subject()).isEqualTo("Order Shipped");
            assertThat(message.from()).isEqualTo(new Address("hello@example.com", "Parcel Post"));
            assertThat(sent.messageId()).endsWith("@example.com");
        });
    }

    @Test
    void aBodyCanBeAThymeleafTemplate() {
        app.withConfiguration(AutoConfigurations.of(ThymeleafAutoConfiguration.class))
                .withPropertyValues("spring.thymeleaf.prefix=classpath:mail-views/")
                .run(context -> assertThat(new Letter(
                                        new Envelope(), Content.view("welcome").with("name", "A&B"))
                                .render())
                        .contains("<p>A&amp;B</p>"));
    }

    @Test
    void recipientsComeInManyFormsAndDoNotPileUp() {
        app.run(context -> {
            PendingMail copies = Mail.cc(Map.of("cy@example.com", "Cy")).bcc(new String[] {"di@example.com"});
            copies.to(List.of(new Customer("Ada", "ada@example.com", null), "\"Bo, Jr\" <bo@example.com>"))
                    .send(SHIPPED);
            copies.to("ed@example.com").to("ed@example.com").send(SHIPPED);
            assertThat(MailApp.messages())
                    .extracting(message -> message.recipients().toString())
                    .containsExactly(
                            "[Ada <ada@example.com>, Bo, Jr <bo@example.com>, Cy <cy@example.com>, di@example.com]",
                            "[ed@example.com, Cy <cy@example.com>, di@example.com]");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ada",
                "a@b@c",
                "a@example.com, b@example.com",
                "a@example.com\r\nBcc: b@example.com",
                "A <a@example.com>, B <b@example.com>",
                "a b@example.com",
                "a@"
            })
    void aMalformedAddressIsRefused(String address) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Envelope().to(address))
                .withMessageContaining("is not one email address")
                .withMessageNotContaining("\n");
    }

    @Test
    void headersCannotBeForged() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Headers().text("X-A: 1\r\nBcc", "x"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Headers().text("BCC", "a@example.com"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Headers().messageId("a@b>\r\nBcc: c@d"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Envelope().metadata("a\nb", 1));
    }

    @Test
    void aMessageWithoutRecipientOrWithAMissingFileIsNotSent(@TempDir Path folder) {
        app.run(context -> {
            assertThatIllegalStateException()
                    .isThrownBy(() -> Mail.send(SHIPPED))
                    .withMessageContaining("no recipient");
            Letter letter = new Letter(
                    new Envelope(), Content.textString("x"), Attachment.fromPath(folder.resolve("gone.pdf")));
            assertThatThrownBy(() -> Mail.to("a@example.com").send(letter)).hasMessageContaining("gone.pdf");
            assertThat(MailApp.messages()).isEmpty();
        });
    }

    @Test
    void configuredAddressesYieldToTheEnvelope() {
        app.withPropertyValues(
                        "laravel.mail.from.address=shop@example.com", "laravel.mail.reply-to.address=help@example.com")
                .run(context -> {
                    SHIPPED.assertFrom("Parcel Post <shop@example.com>");
                    SHIPPED.assertHasReplyTo("help@example.com");
                    Mail.html(
                            "<b>Hi</b>",
                            mail -> mail.to("a@example.com")
                                    .from("me@example.com", "Me")
                                    .replyTo("me@example.com"));
                    assertThat(MailApp.onlyMessage().from()).hasToString("Me <me@example.com>");
                    assertThat(MailApp.onlyMessage().replyTo()).containsExactly(new Address("me@example.com"));
                });
    }

    @Test
    void alwaysToOverrulesEveryRecipient() {
        app.withPropertyValues("laravel.mail.to.address=dev@example.com").run(context -> {
            Mail.raw(
                    "x",
                    mail -> mail.to("a@example.com")
                            .cc("b@example.com")
                            .using(message -> message.bcc("c@example.com")));
            assertThat(MailApp.onlyMessage().recipients()).containsExactly(new Address("dev@example.com"));
        });
    }

    @Test
    void theChosenLocaleWinsOverThePreferredOneAndEndsWithTheMessage() {
        app.run(context -> {
            Customer mei = new Customer("Mei", "mei@example.com", "zh_TW");
            Mail.to(mei).sendNow(new QueuedGreeting());
            Mail.to(mei).locale("fr").sendNow(new QueuedGreeting());
            Mail.to(mei).send(new QueuedGreeting());
            assertThat(MailApp.messages())
                    .extracting(message -> message.text().strip())
                    .containsExactly("zh_TW: 您好", "fr: Hello", "zh_TW: 您好");
            assertThat(App.getLocale()).isEqualTo("en");
        });
    }

    @Test
    void listenersCanCancelAndSeeWhatWasSent() {
        app.run(context -> {
            List<String> subjects = new ArrayList<>();
            context.addApplicationListener((PayloadApplicationEvent<?> event) -> {
                if (event.getPayload() instanceof MessageSending sending
                        && sending.message().hasSubject("no")) {
                    sending.cancel();
                } else if (event.getPayload() instanceof MessageSent sent) {
                    subjects.add(sent.message().subject());
                }
            });
            assertThat(Mail.raw("x", mail -> mail.to("a@example.com").subject("no")))
                    .isNull();
            Mail.raw("x", mail -> mail.to("a@example.com").subject("yes"));
            assertThat(subjects).containsExactly("yes");
            assertThat(MailApp.messages()).hasSize(1);
        });
    }

    @Test
    void aPreviewCarriesItsImages(@TempDir Path folder) throws IOException {
        Path photo = Files.write(folder.resolve("photo.gif"), new byte[] {4, 5, 6});
        Content content =
                Content.view("pictures").with("logo", new byte[] {1, 2, 3}).with("path", photo.toString());
        app.run(context -> assertThat(new Letter(new Envelope(), content).render())
                .contains("src=\"data:image/png;base64,AQID\"", "src=\"data:image/gif;base64,BAUG\""));
    }

    @Test
    void aRouteShowsTheMailableThatItReturns() {
        WebApp.runner()
                .withUserConfiguration(MailApp.Components.class)
                .withPropertyValues(MailApp.SETTINGS)
                .withBean(Routes.class, () -> () -> Route.get("/preview", request -> SHIPPED))
                .run(context -> {
                    var response = WebApp.mockMvc(context)
                            .perform(get("/preview"))
                            .andReturn()
                            .getResponse();
                    assertThat(response.getContentType()).startsWith("text/html");
                    assertThat(response.getContentAsString()).contains("<p>Order 7");
                    assertThat(MailApp.messages()).isEmpty();
                });
    }

    @Test
    void aMailableChecksItself() {
        Attachment file = Attachment.fromData(new byte[] {1}, "a.pdf");
        Envelope envelope =
                new Envelope().to("a@example.com").cc("b@example.com").bcc("c@example.com");
        Letter letter = new Letter(
                envelope.subject("Hi").tag("t").metadata("order", 7),
                SHIPPED.content().with("number", 7).with("customer", "A&B"),
                file);
        app.run(context -> {
            letter.assertTo("A@example.com");
            letter.assertHasCc("b@example.com");
            letter.assertHasBcc("c@example.com");
            letter.assertHasSubject("Hi");
            letter.assertHasTag("t");
            letter.assertHasMetadata("order", 7);
            letter.assertHasAttachment(file.withMime("application/pdf"));
            letter.assertHasAttachedData(new byte[] {1}, "a.pdf");
            letter.assertSeeInOrderInHtml(List.of("Order", "A&B", "bicycle"));
            letter.assertSeeInText("A&B");
            letter.assertDontSeeInText("bicycle");
            assertThat(letter.hasAttachment(file.as("b.pdf"))).isFalse();
            assertThatThrownBy(() -> letter.assertTo("b@example.com")).hasMessageContaining("[a@example.com]");
            assertThatThrownBy(() -> letter.assertDontSeeInHtml("A&B")).isInstanceOf(AssertionError.class);
            assertThatThrownBy(() -> letter.assertSeeInOrderInText(List.of("A&B", "Order")))
                    .isInstanceOf(AssertionError.class);
        });
    }

    @Test
    void theFakeTellsSentFromQueuedAndReachesInjectedMailers() {
        app.withBean(Shop.class).run(context -> {
            assertThatIllegalStateException()
                    .isThrownBy(Mail::assertNothingSent)
                    .withMessageContaining("Mail.fake()");
            ArrayTransport transport = (ArrayTransport) Mail.mailer().transport();
            Mail.fake();
            Mail.assertNothingOutgoing();
            context.getBean(Shop.class).mailer().to("ada@example.com").send(SHIPPED);
            Mail.mailer("log").to("bo@example.com").send(new QueuedGreeting());

            Mail.assertSent(OrderShipped.class, 1);
            Mail.assertSent(
                    OrderShipped.class, (mail, envelope) -> mail.number() == 7 && envelope.hasTo("ada@example.com"));
            Mail.assertNotOutgoing(OrderShipped.class, (mail, envelope) -> mail.number() == 8);
            Mail.assertQueued(QueuedGreeting.class);
            Mail.assertNotQueued(OrderShipped.class);
            assertThatThrownBy(() -> Mail.assertSent(QueuedGreeting.class))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("Queued: [QueuedGreeting to [bo@example.com]]");
            assertThatThrownBy(Mail::assertNothingQueued).isInstanceOf(AssertionError.class);
            assertThat(transport.messages()).isEmpty();
        });
    }

    record Shop(Mailer mailer) {}
}
