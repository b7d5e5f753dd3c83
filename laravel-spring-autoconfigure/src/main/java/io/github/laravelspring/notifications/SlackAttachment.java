package io.github.laravelspring.notifications;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A box under a Slack message. Its text is escaped as the message's is. */
public final class SlackAttachment {

    private static final Set<String> MARKDOWN_PARTS = Set.of("pretext", "text", "fields");

    private final Map<String, Object> payload = new LinkedHashMap<>();

    SlackAttachment() {}

    public SlackAttachment title(String title) {
        return put("title", SlackMessage.escape(title));
    }

    public SlackAttachment title(String title, String url) {
        return title(title).put("title_link", url);
    }

    public SlackAttachment pretext(String text) {
        return put("pretext", SlackMessage.escape(text));
    }

    public SlackAttachment content(String text) {
        return put("text", SlackMessage.escape(text));
    }

    public SlackAttachment footer(String text) {
        return put("footer", SlackMessage.escape(text));
    }

    /** A colour such as {@code #0f6470}, in place of the message's. */
    public SlackAttachment color(String color) {
        return put("color", color);
    }

    /** Values by their titles, which are shown side by side in the map's order. */
    public SlackAttachment fields(Map<String, ?> fields) {
        List<Map<String, Object>> rows = new ArrayList<>();
        fields.forEach((title, value) -> rows.add(Map.of(
                "title", SlackMessage.escape(title),
                "value", SlackMessage.escape(Objects.toString(value, "")),
                "short", true)));
        return put("fields", rows);
    }

    /** Has Slack read emphasis and code in these parts: "pretext", "text" and "fields". */
    public SlackAttachment markdown(String... parts) {
        Assert.isTrue(
                MARKDOWN_PARTS.containsAll(List.of(parts)),
                () -> "Slack formats only pretext, text and fields, not all of " + List.of(parts) + ".");
        return put("mrkdwn_in", List.of(parts));
    }

    Map<String, Object> toPayload(@Nullable String messageColor) {
        Map<String, Object> complete = new LinkedHashMap<>(payload);
        if (messageColor != null) {
            complete.putIfAbsent("color", messageColor);
        }
        return complete;
    }

    private SlackAttachment put(String key, Object value) {
        payload.put(key, value);
        return this;
    }
}
