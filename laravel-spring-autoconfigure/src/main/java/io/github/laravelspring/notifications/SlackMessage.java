package io.github.laravelspring.notifications;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A message for an incoming webhook. Text cannot mention anyone or hide a link, unless it is given to {@link #mrkdwn}.
 * Methods with arguments change this object and return it.
 */
public final class SlackMessage {

    private final List<SlackAttachment> attachments = new ArrayList<>();
    private String text = "";
    private @Nullable String color;

    public SlackMessage content(String content) {
        return mrkdwn(escape(content));
    }

    /** Sets trusted content, in which Slack reads mentions and links between angle brackets. */
    public SlackMessage mrkdwn(String markup) {
        text = markup;
        return this;
    }

    /** Colours the attachments green. */
    public SlackMessage success() {
        return colored("good");
    }

    public SlackMessage warning() {
        return colored("warning");
    }

    public SlackMessage error() {
        return colored("danger");
    }

    public SlackMessage attachment(Consumer<SlackAttachment> definition) {
        SlackAttachment attachment = new SlackAttachment();
        definition.accept(attachment);
        attachments.add(attachment);
        return this;
    }

    /** The request's body, before it is written as JSON. */
    public Map<String, Object> toPayload() {
        Map<String, Object> payload = new LinkedHashMap<>(Map.of("text", text));
        if (!attachments.isEmpty()) {
            payload.put(
                    "attachments",
                    attachments.stream()
                            .map(attachment -> attachment.toPayload(color))
                            .toList());
        }
        return payload;
    }

    /** Makes users' text safe to put inside {@link #mrkdwn}. */
    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private SlackMessage colored(String name) {
        color = name;
        return this;
    }
}
