package io.github.laravelspring.broadcasting;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Records broadcasts in place of queueing them. Listeners and channel authorization work as before. */
public final class BroadcastFake implements BroadcastManager {

    private final BroadcastManager real;
    private final List<BroadcastDelivery> deliveries = new CopyOnWriteArrayList<>();

    BroadcastFake(BroadcastManager real) {
        this.real = real;
    }

    /** Oldest first. An event appears once for each of its connections, unless it names no channel. */
    public List<BroadcastDelivery> deliveries() {
        return List.copyOf(deliveries);
    }

    @Override
    public void queue(BroadcastDelivery delivery) {
        if (!delivery.event().broadcastOn().isEmpty()) {
            deliveries.add(delivery);
        }
    }

    @Override
    public Broadcaster connection(@Nullable String name) {
        return real.connection(name);
    }

    @Override
    public void extend(String driver, Function<BroadcastConnectionSettings, ? extends Broadcaster> factory) {
        real.extend(driver, factory);
    }

    <E extends ShouldBroadcast> void expect(
            boolean present, Class<E> type, Predicate<? super E> condition, String expectation) {
        List<ShouldBroadcast> events =
                deliveries.stream().map(BroadcastDelivery::event).toList();
        if (events.stream().filter(type::isInstance).map(type::cast).anyMatch(condition) != present) {
            List<String> summary = events.stream()
                    .map(event -> event.broadcastAs() + " on " + event.broadcastOn())
                    .toList();
            throw new AssertionError("Expected " + expectation + ". Broadcast: " + summary + ".");
        }
    }
}
