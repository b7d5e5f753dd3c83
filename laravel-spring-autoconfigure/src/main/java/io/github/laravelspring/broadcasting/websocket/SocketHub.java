package io.github.laravelspring.broadcasting.websocket;

import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.websocket.NodeMessage.Kind;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Takes events and changes of presence to this node's sockets and to the other nodes. */
final class SocketHub {

    private final String node = UUID.randomUUID().toString();
    private final Subscriptions subscriptions = new Subscriptions();
    private final PresenceRoster roster = new PresenceRoster(subscriptions);
    private final Map<Place, Seat> ownSeats = new ConcurrentHashMap<>();
    private final PeerNodes peers;
    private final NodeLink link;
    private long version;

    private record Place(String channel, String socket) {}

    SocketHub(NodeLink link, Clock clock) {
        this.link = link;
        this.peers = new PeerNodes(roster, clock);
    }

    Subscriptions subscriptions() {
        return subscriptions;
    }

    /** The other nodes come first, so that a failure can be retried without anyone here hearing it twice. */
    void broadcast(OutgoingBroadcast message) {
        Map<String, String> frames = new LinkedHashMap<>();
        message.channels()
                .forEach(channel -> frames.put(channel, Frames.event(message.event(), channel, message.data())));
        NodeMessage events = new NodeMessage(Kind.FRAMES, node, 0, message.socket(), List.of(), frames);
        link.publish(events);
        deliver(events);
    }

    void whisper(ClientSocket sender, String event, String channel, JsonNode data) {
        Seat seat = ownSeats.get(new Place(channel, sender.id()));
        String frame = Frames.clientEvent(event, channel, data, seat == null ? null : seat.user());
        NodeMessage events = new NodeMessage(Kind.FRAMES, node, 0, sender.id(), List.of(), Map.of(channel, frame));
        link.post(events);
        deliver(events);
    }

    void subscribe(ClientSocket socket, String channel) {
        if (subscriptions.add(socket, channel)) {
            socket.send(Frames.subscribed(channel));
        }
    }

    synchronized void join(ClientSocket socket, Seat seat) {
        if (!subscriptions.add(socket, seat.channel())) {
            return;
        }
        if (ownSeats.putIfAbsent(new Place(seat.channel(), socket.id()), seat) == null) {
            roster.add(seat);
            version++;
            tell(Kind.JOINED, null, List.of(seat));
        }
        socket.send(Frames.subscribed(seat.channel(), roster.members(seat.channel())));
    }

    synchronized void unsubscribe(ClientSocket socket, String channel) {
        subscriptions.remove(socket, channel);
        Seat seat = ownSeats.remove(new Place(channel, socket.id()));
        if (seat != null) {
            roster.remove(seat);
            version++;
            tell(Kind.LEFT, null, List.of(seat));
        }
    }

    synchronized void disconnect(ClientSocket socket) {
        subscriptions.disconnect(socket).forEach(channel -> unsubscribe(socket, channel));
    }

    /** Starts to listen to the other nodes if it does not yet, tells them that this one lives, and forgets the dead. */
    void keepInTouch() {
        if (link.listen(this::hear)) {
            tell(Kind.ASK, null, List.of());
        }
        synchronized (this) {
            tell(Kind.HEARTBEAT, null, List.of());
            peers.forgetTheSilent();
        }
    }

    private void hear(NodeMessage message) {
        if (message.node().equals(node)) {
            return;
        }
        if (message.kind() == Kind.FRAMES) {
            deliver(message);
        } else {
            hearOfPresence(message);
        }
    }

    private synchronized void hearOfPresence(NodeMessage message) {
        if (!peers.hear(message) && message.kind() == Kind.HEARTBEAT) {
            tell(Kind.ASK, message.node(), List.of());
        }
        if (message.kind() == Kind.ASK && (message.subject() == null || node.equals(message.subject()))) {
            tell(Kind.ROSTER, null, List.copyOf(ownSeats.values()));
        }
    }

    private void deliver(NodeMessage events) {
        events.frames().forEach((channel, frame) -> subscriptions.send(channel, frame, events.subject()));
    }

    private synchronized void tell(Kind kind, @Nullable String subject, List<Seat> seats) {
        link.post(new NodeMessage(kind, node, version, subject, seats, Map.of()));
    }
}
