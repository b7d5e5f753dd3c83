package io.github.laravelspring.broadcasting.websocket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** The messages that a server sends in version 7 of Pusher's protocol. Most hold their data as JSON in a string. */
final class Frames {

    static final String PING = "{\"event\":\"pusher:ping\",\"data\":\"{}\"}";
    static final String PONG = "{\"event\":\"pusher:pong\",\"data\":\"{}\"}";

    private Frames() {}

    static String established(String socket, Duration activityTimeout) {
        ObjectNode data =
                object().put("socket_id", socket).put("activity_timeout", Math.max(1, activityTimeout.toSeconds()));
        return text(frame("pusher:connection_established").put("data", data.toString()));
    }

    static String event(String event, String channel, String data) {
        return text(frame(event).put("channel", channel).put("data", data));
    }

    static String subscribed(String channel) {
        return event("pusher_internal:subscription_succeeded", channel, "{}");
    }

    static String subscribed(String channel, Collection<Seat> members) {
        ObjectNode data = object();
        ObjectNode presence = data.putObject("presence").put("count", members.size());
        ArrayNode ids = presence.putArray("ids");
        ObjectNode details = presence.putObject("hash");
        for (Seat member : members) {
            ids.add(member.user());
            details.putRawValue(member.user(), new RawValue(member.info()));
        }
        return event("pusher_internal:subscription_succeeded", channel, data.toString());
    }

    static String memberAdded(Seat seat) {
        ObjectNode data = object().put("user_id", seat.user()).putRawValue("user_info", new RawValue(seat.info()));
        return event("pusher_internal:member_added", seat.channel(), data.toString());
    }

    static String memberRemoved(Seat seat) {
        ObjectNode data = object().put("user_id", seat.user());
        return event("pusher_internal:member_removed", seat.channel(), data.toString());
    }

    static String clientEvent(String event, String channel, JsonNode data, @Nullable String user) {
        ObjectNode frame = frame(event).put("channel", channel);
        frame.set("data", data.isMissingNode() ? object() : data);
        return text(user == null ? frame : frame.put("user_id", user));
    }

    static String subscriptionError(String channel, int status, String reason) {
        ObjectNode frame = frame("pusher:subscription_error").put("channel", channel);
        frame.putObject("data").put("type", "AuthError").put("error", reason).put("status", status);
        return text(frame);
    }

    static String error(int code, String reason) {
        ObjectNode frame = frame("pusher:error");
        frame.putObject("data").put("code", code).put("message", reason);
        return text(frame);
    }

    private static ObjectNode frame(String event) {
        return object().put("event", event);
    }

    private static ObjectNode object() {
        return JsonMapper.shared().createObjectNode();
    }

    /** Replaces half a surrogate pair, which no socket could send and which would end every listener's connection. */
    private static String text(ObjectNode frame) {
        return new String(frame.toString().getBytes(UTF_8), UTF_8);
    }
}
