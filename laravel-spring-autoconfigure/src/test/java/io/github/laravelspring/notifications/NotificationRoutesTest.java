package io.github.laravelspring.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.Attachable;
import io.github.laravelspring.mail.Attachment;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.mail.MailApp;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.Queue;
import io.github.laravelspring.queue.QueueFake;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotificationRoutesTest {

    record Customer(String email) implements Notifiable {

        @Override
        public Object routeNotificationForMail(Notification notification) {
            return new Address("billing@example.com", "Billing");
        }

        @Override
        public String routeNotificationForVonage(Notification notification) {
            return "15550100";
        }

        @Override
        public String routeNotificationForSlack(Notification notification) {
            return "https://hooks.test/1";
        }

        @Override
        public String receivesBroadcastNotificationsOn(Notification notification) {
            return "customers.1";
        }
    }

    record Invoiced() implements Notification, ShouldQueue {

        @Override
        public List<String> via(Notifiable notifiable) {
            return List.of("mail");
        }

        @Override
        public Map<String, String> viaConnections() {
            return Map.of("mail", "null");
        }

        @Override
        public Mailable toMail(Notifiable notifiable) {
            Attachable invoice = () -> Attachment.fromData(new byte[1], "invoice.pdf");
            return new MailMessage()
                    .line("Thank you.")
                    .attachMany(List.of(invoice))
                    .cc("cc@example.com")
                    .bcc("bcc@example.com")
                    .replyTo("help@example.com");
        }
    }

    private final Customer customer = new Customer("ada@example.com");

    @Test
    void aRecipientsOwnMethodsRouteEachChannel() {
        MailApp.runner().run(context -> {
            customer.notifyNow(new Invoiced());

            EmailMessage mail = MailApp.onlyMessage();
            assertThat(mail.to()).containsExactly(new Address("billing@example.com", "Billing"));
            assertThat(List.of(
                            mail.hasCc("cc@example.com"),
                            mail.hasBcc("bcc@example.com"),
                            mail.hasReplyTo("help@example.com")))
                    .containsOnly(true);
            assertThat(mail.attachments()).extracting(Attachment::name).containsExactly("invoice.pdf");
            assertThat(Stream.of("vonage", "slack", "broadcast")
                            .map(channel -> customer.routeNotificationFor(channel, new Invoiced())))
                    .containsExactly("15550100", "https://hooks.test/1", "customers.1");
        });
    }

    @Test
    void aChannelHasItsOwnQueueConnection() {
        MailApp.runner().run(context -> {
            QueueFake queue = Queue.fake();
            customer.notify(new Invoiced());
            assertThat(queue.dispatches()).extracting(JobDispatch::connection).containsExactly("null");
        });
    }

    @Test
    void allMailCanGoToOneAddress() {
        MailApp.runner().run(context -> {
            Mail.alwaysTo("developer@example.com");
            customer.notifyNow(new Invoiced());
            assertThat(MailApp.onlyMessage().recipients()).containsExactly(new Address("developer@example.com"));
        });
    }
}
