package io.github.laravelspring.notifications;

/** The event just before a notification goes through a channel. A listener may cancel that. */
public final class NotificationSending {

    private final Notifiable notifiable;
    private final Notification notification;
    private final String channel;
    private boolean cancelled;

    public NotificationSending(Notifiable notifiable, Notification notification, String channel) {
        this.notifiable = notifiable;
        this.notification = notification;
        this.channel = channel;
    }

    public Notifiable notifiable() {
        return notifiable;
    }

    public Notification notification() {
        return notification;
    }

    public String channel() {
        return channel;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
