package io.github.laravelspring.notifications;

import io.github.laravelspring.queue.DispatchOptions;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** Records notifications, with the channels that their {@code shouldSend} allows. */
public final class NotificationFake implements Notifier {

    private final Notifier real;
    private final List<NotificationDelivery> deliveries = new CopyOnWriteArrayList<>();

    /** What {@link Notification#assertSentOnDemand} asks of a notification. */
    @FunctionalInterface
    public interface OnDemandCondition<N extends Notification> {

        boolean test(N notification, List<String> channels, AnonymousNotifiable recipient);
    }

    NotificationFake(Notifier real) {
        this.real = real;
    }

    /** Oldest first, whether sent or queued. */
    public List<NotificationDelivery> sent() {
        return List.copyOf(deliveries);
    }

    @Override
    public void deliver(NotificationDelivery delivery) {
        List<String> channels = delivery.channels().stream()
                .filter(channel -> delivery.notification().shouldSend(delivery.notifiable(), channel))
                .toList();
        if (!channels.isEmpty()) {
            deliveries.add(new NotificationDelivery(
                    delivery.id(), delivery.notifiable(), delivery.notification(), channels, delivery.locale()));
        }
    }

    @Override
    public void queue(NotificationDelivery delivery, Function<String, DispatchOptions> placements) {
        deliver(delivery);
    }

    @Override
    public void extend(String name, NotificationChannel channel) {
        real.extend(name, channel);
    }

    <N extends Notification> void assertSentTo(
            Object recipients, Class<N> type, BiPredicate<N, List<String>> condition, boolean expected) {
        Collection<?> all = recipients instanceof Collection<?> several ? several : List.of(recipients);
        Assert.isTrue(
                !all.isEmpty() && all.stream().allMatch(Notifiable.class::isInstance),
                "Give the assertion a Notifiable, or a collection of at least one.");
        for (Object recipient : all) {
            boolean found = ofType(type)
                    .filter(delivery -> NotifiableIdentity.same(delivery.notifiable(), (Notifiable) recipient))
                    .anyMatch(delivery -> condition.test(type.cast(delivery.notification()), delivery.channels()));
            check(
                    found == expected,
                    (expected ? "a" : "no") + " matching " + type.getSimpleName() + " for " + recipient);
        }
    }

    <N extends Notification> void assertSentOnDemand(Class<N> type, OnDemandCondition<N> condition) {
        boolean found = ofType(type)
                .anyMatch(delivery -> delivery.notifiable() instanceof AnonymousNotifiable recipient
                        && condition.test(type.cast(delivery.notification()), delivery.channels(), recipient));
        check(found, "a matching " + type.getSimpleName() + " on demand");
    }

    void assertCount(int count) {
        check(deliveries.size() == count, count + " notifications");
    }

    private Stream<NotificationDelivery> ofType(Class<?> type) {
        return deliveries.stream().filter(delivery -> type.isInstance(delivery.notification()));
    }

    private void check(boolean holds, String expectation) {
        if (!holds) {
            List<String> summary = deliveries.stream()
                    .map(delivery -> delivery.notification().getClass().getSimpleName() + " to " + delivery.notifiable()
                            + " via " + delivery.channels())
                    .toList();
            throw new AssertionError("Expected " + expectation + ". Sent: " + summary + ".");
        }
    }
}
