package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.httpclient.internal.WebService;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import io.github.laravelspring.notifications.NotificationChannelException;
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
        this.slack = new WebService("Slack", timeout, Duration.ofSeconds(1), NotificationChannelException::new);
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
        String url = webhook(route);
        return slack.send(
                        "the notification",
                        request -> request.withBody(body, "application/json; charset=utf-8")
                                .post(url))
                .body();
    }

    private static String webhook(String route) {
        Assert.isTrue(
                route.matches("https?://[\\w.:\\[\\]-]+/[\\w./~?=&+-]*"),
                "A Slack route must be the whole URL of an incoming webhook.");
        return route;
    }
}
