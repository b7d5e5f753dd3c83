package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;

/** Posts what {@link Notification#toSlack} gives to the recipient's incoming webhook. */
public final class SlackChannel implements NotificationChannel {

    private final WebService slack;

    public SlackChannel(Duration timeout) {
        this.slack = new WebService("Slack", timeout);
    }

    @Override
    public @Nullable String send(Notifiable notifiable, Notification notification, UUID id) {
        String route = Objects.toString(notifiable.routeNotificationFor("slack", notification), "")
                .strip();
        if (route.isEmpty()) {
            return null;
        }
        byte[] body = JsonMapper.shared()
                .writeValueAsBytes(notification.toSlack(notifiable).toPayload());
        return slack.post(webhook(route), "application/json; charset=utf-8", body);
    }

    private static URI webhook(String route) {
        Assert.isTrue(
                route.matches("https?://[\\w.:\\[\\]-]+/[\\w./~?=&+-]*"),
                "A Slack route must be the whole URL of an incoming webhook.");
        return URI.create(route);
    }
}
