package io.github.laravelspring.broadcasting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The channels that {@link Broadcast#channel} has defined. Thread-safe. */
public final class BroadcastChannels {

    private final Map<String, ChannelDefinition> definitions = new LinkedHashMap<>();

    /** In the order in which they are tried. */
    public synchronized List<ChannelDefinition> definitions() {
        return List.copyOf(definitions.values());
    }

    synchronized ChannelDefinition define(String pattern, ChannelJoin join) {
        ChannelDefinition definition = new ChannelDefinition(pattern, join);
        definitions.put(pattern, definition);
        return definition;
    }

    @Nullable
    ChannelDefinition matching(String name) {
        return definitions().stream()
                .filter(definition -> definition.matches(name))
                .findFirst()
                .orElse(null);
    }
}
