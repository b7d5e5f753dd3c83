package io.github.laravelspring.broadcasting.websocket;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the other nodes' seats in the roster for as long as they are heard. Its {@link SocketHub} does the locking. */
final class PeerNodes {

    private static final Duration PRESUMED_DEAD = Duration.ofSeconds(30);
    private static final long UNKNOWN = -1;

    private final PresenceRoster roster;
    private final Clock clock;
    private final Map<String, Peer> peers = new HashMap<>();

    private static final class Peer {
        private final Set<Seat> seats = new HashSet<>();
        private long version;
        private long heardAt;
    }

    PeerNodes(PresenceRoster roster, Clock clock) {
        this.roster = roster;
        this.clock = clock;
    }

    /** Applies a message. Says whether what is known of its sender is complete. */
    boolean hear(NodeMessage message) {
        Peer peer = peers.computeIfAbsent(message.node(), node -> new Peer());
        peer.heardAt = clock.millis();
        switch (message.kind()) {
            case JOINED, LEFT -> change(peer, message);
            case ROSTER -> {
                replace(peer, message.seats());
                peer.version = message.version();
            }
            default -> {}
        }
        return peer.version == message.version();
    }

    void forgetTheSilent() {
        long limit = clock.millis() - PRESUMED_DEAD.toMillis();
        peers.values().stream().filter(peer -> peer.heardAt < limit).forEach(peer -> replace(peer, List.of()));
        peers.values().removeIf(peer -> peer.heardAt < limit);
    }

    private void change(Peer peer, NodeMessage message) {
        peer.version = peer.version + 1 == message.version() ? message.version() : UNKNOWN;
        if (message.kind() == NodeMessage.Kind.JOINED) {
            peer.seats.addAll(message.seats());
            message.seats().forEach(roster::add);
        } else {
            message.seats().forEach(peer.seats::remove);
            message.seats().forEach(roster::remove);
        }
    }

    /** Adds before it removes, so that a user who only changed sockets is not announced. */
    private void replace(Peer peer, List<Seat> seats) {
        seats.forEach(roster::add);
        seats.forEach(peer.seats::remove);
        peer.seats.forEach(roster::remove);
        peer.seats.clear();
        peer.seats.addAll(seats);
    }
}
