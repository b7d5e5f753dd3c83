package io.github.laravelspring.notifications;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.MorphMany;

/** Gives a model its stored notifications as relations, newest first. Others use {@link DatabaseNotification#of}. */
public interface HasDatabaseNotifications extends Notifiable {

    default MorphMany<DatabaseNotification> notifications() {
        if (this instanceof Model<?> model) {
            return MorphMany.of(model, DatabaseNotification.class, "notifiable")
                    .constrain(DatabaseNotification::newestFirst);
        }
        throw new IllegalStateException(
                getClass().getName() + " is no model, so it has no relations. Use DatabaseNotification.of().");
    }

    default MorphMany<DatabaseNotification> unreadNotifications() {
        return notifications().constrain(query -> query.whereNull("read_at"));
    }

    default MorphMany<DatabaseNotification> readNotifications() {
        return notifications().constrain(query -> query.whereNotNull("read_at"));
    }
}
