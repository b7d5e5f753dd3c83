package io.github.laravelspring.broadcasting.websocket;

import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.broadcasting.internal.PusherCredentials;
import io.github.laravelspring.support.Str;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Acts on what clients send in Pusher's protocol. A mistake is answered, and leaves the socket open. */
record ClientMessages(SocketHub hub, PusherCredentials credentials, WebSocketSettings settings) {

    private static final int MALFORMED = 4200;
    private static final int CLIENT_EVENT_REFUSED = 4301;

    void handle(ClientSocket socket, String text) {
        JsonNode message = parse(text);
        String event = textOf(message, "event");
        JsonNode data = message.path("data");
        switch (event) {
            case "" -> socket.send(Frames.error(MALFORMED, "A message is a JSON object that names its event."));
            case "pusher:ping" -> socket.send(Frames.PONG);
            case "pusher:pong" -> {}
            case "pusher:subscribe" -> subscribe(socket, unwrap(data));
            case "pusher:unsubscribe" -> hub.unsubscribe(socket, textOf(unwrap(data), "channel"));
            default -> whisper(socket, event, textOf(message, "channel"), data);
        }
    }

    private void subscribe(ClientSocket socket, JsonNode request) {
        String channel = textOf(request, "channel");
        String member = ChannelNames.isPresence(channel) ? textOf(request, "channel_data") : null;
        Set<String> joined = hub.subscriptions().channelsOf(socket);
        if (!PusherCredentials.isChannelName(channel)) {
            socket.send(Frames.subscriptionError(Str.limit(channel), 400, "That is no channel name."));
        } else if (joined.size() >= settings.maxChannels() && !joined.contains(channel)) {
            socket.send(Frames.subscriptionError(
                    channel, 429, "A socket may join " + settings.maxChannels() + " channels."));
        } else if (ChannelNames.isGuarded(channel)
                && !credentials.verifies(new ChannelGrant(socket.id(), channel, member), textOf(request, "auth"))) {
            socket.send(Frames.subscriptionError(channel, 401, "The signature does not fit this socket and channel."));
        } else if (member == null) {
            hub.subscribe(socket, channel);
        } else {
            join(socket, channel, parse(member));
        }
    }

    private void join(ClientSocket socket, String channel, JsonNode member) {
        String user = textOf(member, "user_id");
        if (user.isEmpty()) {
            socket.send(Frames.subscriptionError(channel, 400, "channel_data has no user_id."));
            return;
        }
        String info = member.has("user_info") ? member.get("user_info").toString() : "null";
        hub.join(socket, new Seat(channel, socket.id(), user, info));
    }

    private void whisper(ClientSocket socket, String event, String channel, JsonNode data) {
        if (!event.startsWith("client-")) {
            refuseEvent(socket, "The name of a client's event starts with \"client-\".");
        } else if (!ChannelNames.isGuarded(channel)
                || !hub.subscriptions().channelsOf(socket).contains(channel)) {
            refuseEvent(socket, "A client event needs a private or presence channel that the socket has joined.");
        } else if (!socket.mayWhisper()) {
            refuseEvent(socket, "A client may send " + settings.clientEventsPerSecond() + " events a second.");
        } else {
            hub.whisper(socket, event, channel, data);
        }
    }

    private static void refuseEvent(ClientSocket socket, String reason) {
        socket.send(Frames.error(CLIENT_EVENT_REFUSED, reason));
    }

    /** Some clients send their data as JSON inside a string. */
    private static JsonNode unwrap(JsonNode data) {
        return data.isString() ? parse(data.stringValue()) : data;
    }

    private static String textOf(JsonNode object, String field) {
        JsonNode value = object.path(field);
        return value.isString() || value.isIntegralNumber() ? value.asString() : "";
    }

    private static JsonNode parse(String text) {
        try {
            return JsonMapper.shared().readTree(text);
        } catch (JacksonException malformed) {
            return JsonMapper.shared().missingNode();
        }
    }
}
