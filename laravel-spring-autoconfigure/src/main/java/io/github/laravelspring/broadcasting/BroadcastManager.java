package io.github.laravelspring.broadcasting;

import io.github.laravelspring.foundation.Swappable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes events to their drivers. To broadcast, a bean publishes the event like any other. Thread-safe. */
@Swappable
public interface BroadcastManager {

    /** Queues the event, or sends a {@link ShouldBroadcastNow}. Its listeners are not called. */
    void queue(BroadcastDelivery delivery);

    /** The driver of a connection; for null, of the default one. */
    Broadcaster connection(@Nullable String name);

    void extend(String driver, Function<BroadcastConnectionSettings, ? extends Broadcaster> factory);
}
