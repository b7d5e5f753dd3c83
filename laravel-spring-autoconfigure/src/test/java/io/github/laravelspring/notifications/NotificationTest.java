package io.github.laravelspring.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.ArrayTransport;
import io.github.laravelspring.mail.Content;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.Envelope;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.mail.MailApp;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.mail.Mailer;
import io.github.laravelspring.mail.fixtures.Letter;
import io.github.laravelspring.mail.fixtures.OrderShipped;
import io.github.laravelspring.notifications.fixtures.Contact;
import io.github.laravelspring.notifications.fixtures.InvoicePaid;
import io.github.laravelspring.notifications.fixtures.QueuedReminder;
import io.github.laravelspring.support.HtmlString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.PayloadApplicationEvent;

class NotificationTest {

    private static final Contact ADA = new Contact(1, "ada@example.com", null);
    private static final Contact MEI = new Contact(2, "mei@example.com", "zh_TW");

    private final ApplicationContextRunner app = MailApp.runner();

    @Test
    void linesAndAnActionBecomeAMail() {
        app.run(context -> {
            ADA.notify(new InvoicePaid("Paid: [click](https://evil.example)", "mail"));
            EmailMessage message = MailApp.onlyMessage();
            Document page = Jsoup.parse(message.html());
            assertThat(message.to()).containsExactly(new Address("ada@example.com"));
            assertThat(message.subject()).isEqualTo("Invoice Paid");
            assertThat(page.text())
                    .containsSubsequence(
                            "Hello",
                            "Paid: [click](https://evil.example)",
                            "See the invoice",
                            "Thank you.",
                            "Best wishes");
            assertThat(page.select("strong").text()).isEqualTo("Thank you.");
            assertThat(page.select(".sheet a").eachAttr("href"))
                    .hasSize(2)
                    .containsOnly("https://shop.example/invoices/7?a=1&b=2");
            assertThat(message.text())
                    .contains("See the invoice: https://shop.example/invoices/7?a=1&b=2")
                    .doesNotContain("Never");
        });
    }

    @Test
    void theTextTwinKeepsLinksAndParagraphsAndAMissingLineIsLeftOut() {
        String absent = null;
        MailMessage message = new MailMessage()
                .line(absent)
                .line(new HtmlString(
                        "<p>One</p><p>See <a class=\"x\" href=\"https://a.example/?b=1&amp;c\">terms</a></p>"))
                .line("<a href=\"https://typed.example\">stays</a>");

        app.run(context -> assertThat(message.toEmailMessage().text())
                .contains(
                        "One\nSee terms (https://a.example/?b=1&c)\n", "<a href=\"https://typed.example\">stays</a>"));
    }

    @Test
    void aMailMessageChoosesItsDetails() {
        MailMessage mail = new MailMessage()
                .error()
                .subject("Declined")
                .from("bank@example.com")
                .mailer("second")
                .greeting("Dear Ada")
                .salutation("The bank")
                .action("Retry", "https://shop.example")
                .attachData(new byte[] {1}, "a.pdf")
                .tag("billing")
                .using(message -> message.headers().text("X-A", "1"));
        app.withPropertyValues("laravel.mail.mailers.second.transport=array").run(context -> {
            ADA.notify(new Mailing(mail));
            EmailMessage message = ((ArrayTransport) Mail.mailer("second").transport())
                    .messages()
                    .get(0);
            assertThat(message.html())
                    .contains("Dear Ada", "The bank", "#b3302a")
                    .doesNotContain("Best wishes");
            assertThat(message.subject()).isEqualTo("Declined");
            assertThat(message.hasFrom("bank@example.com")).isTrue();
            assertThat(message.attachments()).hasToString("[a.pdf (application/pdf)]");
            assertThat(message.tags()).containsExactly("billing");
            assertThat(message.headers().text()).containsEntry("X-A", "1");
        });
    }

    @Test
    void ownViewsAndWholeMailablesWork() {
        app.run(context -> {
            ADA.notify(new Mailing(new MailMessage()
                    .view("shipped", "shipped-text", Map.of("number", 1, "customer", "A", "carrier", "B"))));
            ADA.notify(new Mailing(new OrderShipped(2, "A")));
            ADA.notify(new Mailing(
                    new Letter(new Envelope().to("other@example.com"), Content.textString("Order 3 for A"))));
            assertThat(MailApp.messages())
                    .extracting(message -> message.text().strip() + message.to())
                    .containsExactly(
                            "Order 1 for A[ada@example.com]",
                            "Order 2 for A[ada@example.com]",
                            "Order 3 for A[other@example.com]");
        });
    }

    @Test
    void aChannelWithoutARouteIsPassedOver() {
        app.run(context -> {
            InvoicePaid everywhere = new InvoicePaid("x", "database", "slack", "vonage", "mail");
            Notification.route("mail", Map.of("bo@example.com", "Bo")).notify(everywhere);
            new Contact(3, null, null).notify(new InvoicePaid("x", "mail"));
            assertThat(MailApp.onlyMessage().to()).containsExactly(new Address("bo@example.com", "Bo"));
        });
    }

    @Test
    void eachRecipientGetsTheirLocaleUnlessOneIsChosen() {
        app.run(context -> {
            Notification.send(List.of(MEI, ADA), new InvoicePaid("x", "mail"));
            Notification.locale("zh_TW").send(ADA, new QueuedReminder("mail"));
            assertThat(MailApp.messages())
                    .extracting(message -> message.text().lines().findFirst().orElseThrow())
                    .containsExactly("# 您好", "# Hello", "# 您好");
        });
    }

    @Test
    void theNotificationAndListenersCanEachVeto() {
        app.run(context -> {
            List<Object> responses = new ArrayList<>();
            context.addApplicationListener((PayloadApplicationEvent<?> event) -> {
                if (event.getPayload() instanceof NotificationSending sending
                        && sending.notifiable().equals(MEI)) {
                    sending.cancel();
                } else if (event.getPayload() instanceof NotificationSent sent) {
                    responses.add(sent.response());
                }
            });
            Notification.extend("pager", (notifiable, notification, id) -> "paged");
            Notification.send(List.of(ADA, MEI), new InvoicePaid("not by mail", "mail", "pager"));
            assertThat(responses).containsExactly("paged");
            assertThat(MailApp.messages()).isEmpty();
        });
    }

    @Test
    void aChannelClassComesFromTheContainer() {
        app.run(context -> {
            ADA.notify(new InvoicePaid("x", NotificationChannel.of(Relay.class)));
            assertThat(MailApp.onlyMessage().text()).isEqualTo("relayed");
        });
    }

    @Test
    void mistakesNameTheirCure() {
        app.run(context -> {
            assertThatThrownBy(() -> ADA.notify(new InvoicePaid("x", "mail", "slak")))
                    .hasMessageContainingAll("slak", "slack");
            assertThat(MailApp.messages()).isEmpty();
            assertThatThrownBy(() -> ADA.notify(notifiable -> List.of("mail"))).hasMessageContaining("Override toMail");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Notification.route("database", 1).notify(new QueuedReminder()));
        });
    }

    @Test
    void theFakeRecordsInPlaceOfSending() {
        app.run(context -> {
            Notification.fake();
            Notification.assertNothingSent();
            ADA.notify(new InvoicePaid("not by slack", "mail", "slack"));
            Notification.route("mail", "bo@example.com").notify(new QueuedReminder("mail"));

            Notification.assertCount(2);
            Notification.assertSentTo(
                    List.of(ADA), InvoicePaid.class, (paid, channels) -> channels.equals(List.of("mail")));
            Notification.assertNotSentTo(MEI, InvoicePaid.class);
            Notification.assertSentOnDemand(
                    QueuedReminder.class,
                    (reminder, channels, recipient) -> recipient.routes().containsValue("bo@example.com"));
            assertThatThrownBy(() -> Notification.assertSentTo(List.of(ADA, MEI), InvoicePaid.class))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("mei@example.com");
            assertThatThrownBy(() -> Notification.assertSentOnDemand(InvoicePaid.class))
                    .isInstanceOf(AssertionError.class);
            assertThat(MailApp.messages()).isEmpty();
        });
    }

    record Mailing(Mailable mail) implements Notification {

        @Override
        public List<String> via(Notifiable notifiable) {
            return List.of("mail");
        }

        @Override
        public Mailable toMail(Notifiable notifiable) {
            return mail;
        }
    }

    record Relay(Mailer mailer) implements NotificationChannel {

        @Override
        public Object send(Notifiable notifiable, Notification notification, UUID id) {
            return mailer.raw("relayed", mail -> mail.to(notifiable));
        }
    }
}
