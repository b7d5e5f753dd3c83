package io.github.laravelspring.broadcasting;

import org.jspecify.annotations.Nullable;

/**
 * One event for one connection.
 *
 * @param connection null for the default one
 * @param socket the id of the socket to leave out
 */
public record BroadcastDelivery(
        ShouldBroadcast event,
        @Nullable String connection,
        @Nullable String socket) {}
