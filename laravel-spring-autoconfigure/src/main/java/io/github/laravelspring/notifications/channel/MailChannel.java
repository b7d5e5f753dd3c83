package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.mail.SentMessage;
import io.github.laravelspring.notifications.MailMessage;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends what {@link Notification#toMail} gives. */
public final class MailChannel implements NotificationChannel {

    private final MailManager mail;

    public MailChannel(MailManager mail) {
        this.mail = mail;
    }

    @Override
    public @Nullable SentMessage send(Notifiable notifiable, Notification notification, UUID id) {
        Mailable mailable = notification.toMail(notifiable);
        List<Address> to = mailable.envelope().to().isEmpty() ? route(notifiable, notification) : List.of();
        if (to.isEmpty() && mailable.envelope().to().isEmpty()) {
            return null;
        }
        String mailer = null;
        if (mailable instanceof MailMessage message) {
            mailer = message.mailer();
            message.subject(Objects.toString(
                    message.subject(), Str.headline(notification.getClass().getSimpleName())));
        }
        return mail.mailer(mailer).deliver(new MailDelivery(mailable, to, List.of(), List.of(), null));
    }

    private static List<Address> route(Notifiable notifiable, Notification notification) {
        Object route = notifiable.routeNotificationFor("mail", notification);
        return route == null || route.toString().isBlank() ? List.of() : Address.listOf(route);
    }
}
