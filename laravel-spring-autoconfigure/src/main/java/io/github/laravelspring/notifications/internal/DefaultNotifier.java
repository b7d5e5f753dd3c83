package io.github.laravelspring.notifications.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.mail.internal.Locales;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import io.github.laravelspring.notifications.NotificationDelivery;
import io.github.laravelspring.notifications.NotificationSending;
import io.github.laravelspring.notifications.NotificationSent;
import io.github.laravelspring.notifications.Notifier;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.JobDispatcher;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/** Takes notifications through their channels, or to the queue. */
public final class DefaultNotifier implements Notifier {

    private final Application application;
    private final DriverRegistry<String, NotificationChannel> channels;

    public DefaultNotifier(Application application, DriverRegistry<String, NotificationChannel> channels) {
        this.application = application;
        this.channels = channels;
    }

    @Override
    public void deliver(NotificationDelivery delivery) {
        delivery.channels().forEach(this::verify);
        for (String channel : delivery.channels()) {
            Locales.within(application, delivery.locale(), () -> deliver(delivery, channel));
        }
    }

    @Override
    public void queue(NotificationDelivery delivery, Function<String, DispatchOptions> placements) {
        delivery.channels().forEach(this::verify);
        JobDispatcher jobs = application.make(JobDispatcher.class);
        for (String channel : delivery.channels()) {
            jobs.with(placements.apply(channel)).dispatch(new SendQueuedNotification(delivery.through(channel)));
        }
    }

    @Override
    public void extend(String name, NotificationChannel channel) {
        channels.extend(name, ignored -> channel);
    }

    /** Whether the channel was used. */
    private boolean deliver(NotificationDelivery delivery, String channel) {
        Notifiable notifiable = delivery.notifiable();
        Notification notification = delivery.notification();
        if (!notification.shouldSend(notifiable, channel)) {
            return false;
        }
        NotificationSending sending = new NotificationSending(notifiable, notification, channel);
        application.context().publishEvent(sending);
        if (sending.isCancelled()) {
            return false;
        }
        Object response = channel(channel).send(notifiable, notification, delivery.id());
        application.context().publishEvent(new NotificationSent(notifiable, notification, channel, response));
        return true;
    }

    /** A misspelt name stops the sending before any channel has been used. */
    private void verify(String channel) {
        if (channelClass(channel).isEmpty()) {
            channels.verify(channel);
        }
    }

    private NotificationChannel channel(String name) {
        return channelClass(name)
                .<NotificationChannel>map(application::make)
                .orElseGet(() -> channels.create(name, name));
    }

    private Optional<Class<? extends NotificationChannel>> channelClass(String name) {
        ClassLoader loader = application.context().getClassLoader();
        return Optional.of(name)
                .filter(className -> className.contains(".") && ClassUtils.isPresent(className, loader))
                .map(className -> ClassUtils.resolveClassName(className, loader))
                .filter(NotificationChannel.class::isAssignableFrom)
                .map(type -> type.asSubclass(NotificationChannel.class));
    }
}
