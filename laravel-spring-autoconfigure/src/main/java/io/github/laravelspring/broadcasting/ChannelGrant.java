package io.github.laravelspring.broadcasting;

import org.jspecify.annotations.Nullable;

/**
 * A subscription that the application has allowed.
 *
 * @param channel the full name, as the client sent it
 * @param member for a presence channel, a JSON object with {@code user_id} and {@code user_info}
 */
public record ChannelGrant(
        String socket, String channel, @Nullable String member) {}
