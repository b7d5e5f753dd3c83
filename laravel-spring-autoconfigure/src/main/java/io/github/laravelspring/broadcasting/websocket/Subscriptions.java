package io.github.laravelspring.broadcasting.websocket;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** This node's sockets and their channels. Sending takes no lock. */
final class Subscriptions {

    private final Map<ClientSocket, Set<String>> channelsBySocket = new ConcurrentHashMap<>();
    private final Map<String, Set<ClientSocket>> socketsByChannel = new ConcurrentHashMap<>();

    void connect(ClientSocket socket) {
        channelsBySocket.put(socket, ConcurrentHashMap.newKeySet());
    }

    /** Gives the channels that the socket had. */
    synchronized Set<String> disconnect(ClientSocket socket) {
        Set<String> channels = Set.copyOf(channelsOf(socket));
        channels.forEach(channel -> remove(socket, channel));
        channelsBySocket.remove(socket);
        return channels;
    }

    /** False for a socket that has gone meanwhile. */
    synchronized boolean add(ClientSocket socket, String channel) {
        Set<String> channels = channelsBySocket.get(socket);
        if (channels == null) {
            return false;
        }
        channels.add(channel);
        socketsByChannel
                .computeIfAbsent(channel, name -> ConcurrentHashMap.newKeySet())
                .add(socket);
        return true;
    }

    synchronized void remove(ClientSocket socket, String channel) {
        Set<ClientSocket> sockets = socketsByChannel.get(channel);
        if (sockets != null && sockets.remove(socket)) {
            channelsOf(socket).remove(channel);
            if (sockets.isEmpty()) {
                socketsByChannel.remove(channel);
            }
        }
    }

    Set<ClientSocket> sockets() {
        return channelsBySocket.keySet();
    }

    Set<String> channelsOf(ClientSocket socket) {
        return channelsBySocket.getOrDefault(socket, Set.of());
    }

    void send(String channel, String frame, @Nullable String exceptSocket) {
        for (ClientSocket socket : socketsByChannel.getOrDefault(channel, Set.of())) {
            if (!socket.id().equals(exceptSocket)) {
                socket.send(frame);
            }
        }
    }
}
