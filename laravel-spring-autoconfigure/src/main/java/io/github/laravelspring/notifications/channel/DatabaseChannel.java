package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.notifications.AnonymousNotifiable;
import io.github.laravelspring.notifications.DatabaseNotification;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores what {@link Notification#toDatabase} gives. A job that is delivered twice stores one row. */
public final class DatabaseChannel implements NotificationChannel {

    private volatile boolean tableFound;

    @Override
    public @Nullable DatabaseNotification send(Notifiable notifiable, Notification notification, UUID id) {
        if (notifiable instanceof AnonymousNotifiable) {
            return null;
        }
        requireTable();
        DatabaseNotification stored =
                DatabaseNotification.query().where("id", id).first();
        if (stored != null) {
            return stored;
        }
        DatabaseNotification row = DatabaseNotification.make(notifiable, notification, id);
        row.save();
        return row;
    }

    private void requireTable() {
        if (!tableFound && !Schema.hasTable("notifications")) {
            throw new MisconfigurationException(
                    "The database channel needs the table \"notifications\".",
                    "Set laravel.notifications.database.create-table to true and run migrate.");
        }
        tableFound = true;
    }
}
