package io.github.laravelspring.notifications;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.MorphTo;
import io.github.laravelspring.eloquent.attributes.Table;
import io.github.laravelspring.foundation.App;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of the {@code notifications} table. */
@Table(value = "notifications", incrementing = false)
public class DatabaseNotification extends Model<DatabaseNotification> {

    public @Nullable UUID id;
    public String type = "";
    public Map<String, @Nullable Object> data = new LinkedHashMap<>();
    public @Nullable Instant readAt;
    public @Nullable Instant createdAt;
    public @Nullable Instant updatedAt;

    public static ModelQuery<DatabaseNotification> query() {
        return query(DatabaseNotification.class);
    }

    /** The notifications of any recipient that has an id, newest first. */
    public static ModelQuery<DatabaseNotification> of(Notifiable notifiable) {
        return newestFirst(ownedBy(notifiable));
    }

    public static ModelQuery<DatabaseNotification> unreadOf(Notifiable notifiable) {
        return of(notifiable).whereNull("read_at");
    }

    /** Marks all of the recipient's unread notifications with one statement. */
    public static void markAllAsRead(Notifiable notifiable) {
        ownedBy(notifiable)
                .whereNull("read_at")
                .update(Map.of("read_at", App.current().clock().instant()));
    }

    /** A row that is not saved yet. */
    public static DatabaseNotification make(Notifiable notifiable, Notification notification, UUID id) {
        NotifiableIdentity owner = NotifiableIdentity.of(notifiable);
        DatabaseNotification row = new DatabaseNotification();
        row.id = id;
        row.type = notification.databaseType(notifiable);
        row.data = new LinkedHashMap<>(notification.toDatabase(notifiable));
        row.setAttribute("notifiable_type", owner.type());
        row.setAttribute("notifiable_id", owner.key());
        return row;
    }

    /** The recipient, if that is a model. */
    public MorphTo notifiable() {
        return morphTo();
    }

    public boolean read() {
        return readAt != null;
    }

    public boolean unread() {
        return readAt == null;
    }

    public void markAsRead() {
        if (unread()) {
            readAt = App.current().clock().instant();
            save();
        }
    }

    public void markAsUnread() {
        readAt = null;
        save();
    }

    /** Ids are ordered by time, which settles the order within one second. */
    static ModelQuery<DatabaseNotification> newestFirst(ModelQuery<DatabaseNotification> query) {
        return query.orderByDesc("created_at").orderByDesc("id");
    }

    private static ModelQuery<DatabaseNotification> ownedBy(Notifiable notifiable) {
        NotifiableIdentity owner = NotifiableIdentity.of(notifiable);
        return query().where("notifiable_type", owner.type()).where("notifiable_id", owner.key());
    }
}
