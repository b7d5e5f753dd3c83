package io.github.laravelspring.broadcasting.websocket;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Who is in the presence channels, on every node. It tells this node's sockets when a user takes a first seat and
 * leaves the last. Its {@link SocketHub} does the locking.
 */
final class PresenceRoster {

    private final Subscriptions subscriptions;

    /** By channel, then user, then socket. */
    private final Map<String, Map<String, Map<String, Seat>>> seats = new HashMap<>();

    PresenceRoster(Subscriptions subscriptions) {
        this.subscriptions = subscriptions;
    }

    void add(Seat seat) {
        Map<String, Seat> ofUser = seats.computeIfAbsent(seat.channel(), channel -> new LinkedHashMap<>())
                .computeIfAbsent(seat.user(), user -> new LinkedHashMap<>());
        if (ofUser.put(seat.socket(), seat) == null && ofUser.size() == 1) {
            subscriptions.send(seat.channel(), Frames.memberAdded(seat), seat.socket());
        }
    }

    void remove(Seat seat) {
        Map<String, Map<String, Seat>> users = seats.getOrDefault(seat.channel(), Map.of());
        Map<String, Seat> ofUser = users.get(seat.user());
        if (ofUser == null || !ofUser.remove(seat.socket(), seat) || !ofUser.isEmpty()) {
            return;
        }
        users.remove(seat.user());
        if (users.isEmpty()) {
            seats.remove(seat.channel());
        }
        subscriptions.send(seat.channel(), Frames.memberRemoved(seat), seat.socket());
    }

    /** One seat of each user, in the order of their arrival. */
    List<Seat> members(String channel) {
        return seats.getOrDefault(channel, Map.of()).values().stream()
                .map(ofUser -> ofUser.values().iterator().next())
                .toList();
    }
}
