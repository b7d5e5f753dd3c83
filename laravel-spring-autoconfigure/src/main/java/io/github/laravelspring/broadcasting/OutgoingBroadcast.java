package io.github.laravelspring.broadcasting;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished message, as a driver gets it.
 *
 * @param channels the full names, each once
 * @param data a JSON object
 * @param socket the id of the socket to leave out
 */
public record OutgoingBroadcast(
        List<String> channels,
        String event,
        String data,
        @Nullable String socket) {

    public OutgoingBroadcast {
        channels = List.copyOf(new LinkedHashSet<>(channels));
    }
}
