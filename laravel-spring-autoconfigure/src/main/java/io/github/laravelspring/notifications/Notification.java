package io.github.laravelspring.notifications;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.springframework.lang.CheckReturnValue;

/**
 * A notification, and the facade of the {@link Notifier}. One that also implements {@link ShouldQueue} is queued, as
 * one job for each recipient and channel. The static assertions need {@link #fake()} first.
 */
public interface Notification {

    static void send(Notifiable recipient, Notification notification) {
        pending().send(recipient, notification);
    }

    static void send(Iterable<? extends Notifiable> recipients, Notification notification) {
        pending().send(recipients, notification);
    }

    static void sendNow(Notifiable recipient, Notification notification) {
        pending().sendNow(recipient, notification);
    }

    static void sendNow(Iterable<? extends Notifiable> recipients, Notification notification) {
        pending().sendNow(recipients, notification);
    }

    /** Starts a recipient who is known only by addresses. */
    @CheckReturnValue
    static AnonymousNotifiable route(String channel, Object route) {
        return new AnonymousNotifiable(Map.of(channel, route));
    }

    @CheckReturnValue
    static PendingNotification locale(String locale) {
        return pending().locale(locale);
    }

    @CheckReturnValue
    static PendingNotification delay(Duration delay) {
        return pending().delay(delay);
    }

    @CheckReturnValue
    static PendingNotification delay(Instant until) {
        return pending().delay(until);
    }

    @CheckReturnValue
    static PendingNotification delay(Map<String, Duration> delaysByChannel) {
        return pending().delay(delaysByChannel);
    }

    @CheckReturnValue
    static PendingNotification onConnection(String name) {
        return pending().onConnection(name);
    }

    @CheckReturnValue
    static PendingNotification onQueue(String name) {
        return pending().onQueue(name);
    }

    @CheckReturnValue
    static PendingNotification afterCommit() {
        return pending().afterCommit();
    }

    /** Registers a channel under a name, or replaces the one of that name. */
    static void extend(String name, NotificationChannel channel) {
        Facade.root(Notifier.class).extend(name, channel);
    }

    /** Records notifications in place of sending or queueing them, until the current test ends. */
    static NotificationFake fake() {
        NotificationFake fake = new NotificationFake(Facade.root(Notifier.class));
        App.swap(Notifier.class, fake);
        return fake;
    }

    /** Takes one recipient or a collection of them. */
    static void assertSentTo(Object recipients, Class<? extends Notification> type) {
        assertSentTo(recipients, type, (notification, channels) -> true);
    }

    static <N extends Notification> void assertSentTo(
            Object recipients, Class<N> type, BiPredicate<N, List<String>> condition) {
        faked().assertSentTo(recipients, type, condition, true);
    }

    static void assertNotSentTo(Object recipients, Class<? extends Notification> type) {
        assertNotSentTo(recipients, type, (notification, channels) -> true);
    }

    static <N extends Notification> void assertNotSentTo(
            Object recipients, Class<N> type, BiPredicate<N, List<String>> condition) {
        faked().assertSentTo(recipients, type, condition, false);
    }

    static void assertSentOnDemand(Class<? extends Notification> type) {
        assertSentOnDemand(type, (notification, channels, recipient) -> true);
    }

    static <N extends Notification> void assertSentOnDemand(
            Class<N> type, NotificationFake.OnDemandCondition<N> condition) {
        faked().assertSentOnDemand(type, condition);
    }

    /** Each recipient counts once, however many channels were used. */
    static void assertCount(int count) {
        faked().assertCount(count);
    }

    static void assertNothingSent() {
        assertCount(0);
    }

    private static PendingNotification pending() {
        return new PendingNotification(Facade.root(Notifier.class));
    }

    private static NotificationFake faked() {
        if (Facade.root(Notifier.class) instanceof NotificationFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Notification.fake() before the code whose notifications are checked.");
    }

    /** This recipient's channels: "mail", "database", "broadcast", "vonage", "slack", or {@link NotificationChannel#of}. */
    List<String> via(Notifiable notifiable);

    /** Asked just before each channel is used; for a queued notification, in the worker. */
    default boolean shouldSend(Notifiable notifiable, String channel) {
        return true;
    }

    /** A {@link MailMessage}, or any other mailable. Unless it names recipients, it goes to the notifiable's route. */
    default Mailable toMail(Notifiable notifiable) {
        throw lacks("toMail");
    }

    /** The data that the database channel stores as JSON; by default, {@link #toArray}. */
    default Map<String, ?> toDatabase(Notifiable notifiable) {
        return toArray(notifiable);
    }

    default Map<String, ?> toArray(Notifiable notifiable) {
        throw lacks("toArray");
    }

    /** What the database channel stores as the type; by default, the class's name. */
    default String databaseType(Notifiable notifiable) {
        return getClass().getName();
    }

    /** What the broadcast channel sends; by default, {@link #toArray}. */
    default BroadcastMessage toBroadcast(Notifiable notifiable) {
        return new BroadcastMessage(toArray(notifiable));
    }

    /** The {@code type} that browsers get; by default, the class's name. */
    default String broadcastType() {
        return getClass().getName();
    }

    default VonageMessage toVonage(Notifiable notifiable) {
        throw lacks("toVonage");
    }

    default SlackMessage toSlack(Notifiable notifiable) {
        throw lacks("toSlack");
    }

    /** For a queued notification, a delay for each channel that has one. */
    default Map<String, Duration> withDelay(Notifiable notifiable) {
        return Map.of();
    }

    /** For a queued notification, a queue connection for each channel that has its own. */
    default Map<String, String> viaConnections() {
        return Map.of();
    }

    /** For a queued notification, a queue for each channel that has its own. */
    default Map<String, String> viaQueues() {
        return Map.of();
    }

    private RuntimeException lacks(String method) {
        return new MisconfigurationException(
                getClass().getName() + " has nothing to send through one of its channels.",
                "Override " + method + "(Notifiable), or take the channel out of via().");
    }
}
