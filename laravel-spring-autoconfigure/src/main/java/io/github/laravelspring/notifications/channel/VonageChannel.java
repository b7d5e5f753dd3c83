package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.httpclient.internal.WebService;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import io.github.laravelspring.notifications.NotificationChannelException;
import io.github.laravelspring.notifications.VonageMessage;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends what {@link Notification#toVonage} gives through Vonage's SMS API. */
public final class VonageChannel implements NotificationChannel {

    private static final String ACCEPTED = "0";
    private static final String THROTTLED = "1";
    private static final Duration DEFAULT_PAUSE = Duration.ofSeconds(1);
    private static final Pattern GSM_TEXT = Pattern.compile("[\\r\\n -_a-~£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€]*+");

    private final VonageSettings settings;
    private final WebService vonage;

    public VonageChannel(VonageSettings settings, Duration timeout) {
        this.settings = settings;
        this.vonage = new WebService("Vonage", timeout, DEFAULT_PAUSE, NotificationChannelException::new);
    }

    /** Gives the ids of the message's parts. */
    @Override
    public @Nullable List<String> send(Notifiable notifiable, Notification notification, UUID id) {
        String number = Objects.toString(notifiable.routeNotificationFor("vonage", notification), "");
        if (number.isBlank()) {
            return null;
        }
        Map<String, String> form = form(number, notification.toVonage(notifiable));
        String reply = vonage.send(
                        "the notification",
                        request -> request.asForm().post(settings.url().toString(), form))
                .body();
        return parts(reply).stream().map(VonageChannel::acceptedId).toList();
    }

    private Map<String, String> form(String number, VonageMessage message) {
        Map<String, String> form = new LinkedHashMap<>();
        form.put("api_key", required(settings.key(), "key"));
        form.put("api_secret", required(settings.secret(), "secret"));
        form.put("from", required(message.sender() != null ? message.sender() : settings.smsFrom(), "sms-from"));
        form.put("to", number.replaceAll("[\\s+().-]", ""));
        form.put("text", message.text());
        form.put(
                "type",
                message.forcesUnicode() || !GSM_TEXT.matcher(message.text()).matches() ? "unicode" : "text");
        if (message.reference() != null) {
            form.put("client-ref", message.reference());
        }
        return form;
    }

    private static String required(@Nullable String value, String property) {
        if (value == null || value.isBlank()) {
            throw new MisconfigurationException(
                    "The vonage channel is not set up.", "Set laravel.notifications.vonage." + property + ".");
        }
        return value;
    }

    private static List<JsonNode> parts(String reply) {
        try {
            List<JsonNode> parts = JsonMapper.shared()
                    .readTree(reply)
                    .path("messages")
                    .valueStream()
                    .toList();
            if (parts.isEmpty()) {
                throw unreadable(reply, null);
            }
            return parts;
        } catch (JacksonException malformed) {
            throw unreadable(reply, malformed);
        }
    }

    /** Vonage reports a refusal inside a reply of status 200. */
    private static String acceptedId(JsonNode part) {
        String status = part.path("status").asString("");
        if (!status.equals(ACCEPTED)) {
            String reason = "status " + status + ": " + part.path("error-text").asString("");
            throw new NotificationChannelException(
                    "Vonage refused the notification with " + WebService.quote(reason),
                    status.equals(THROTTLED) ? DEFAULT_PAUSE : null,
                    null);
        }
        return part.path("message-id").asString("");
    }

    private static RuntimeException unreadable(String reply, @Nullable Throwable cause) {
        return new NotificationChannelException(
                "Vonage's reply lists no message: " + WebService.quote(reply), null, cause);
    }
}
