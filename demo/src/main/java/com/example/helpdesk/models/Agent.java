package com.example.helpdesk.models;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Hidden;
import io.github.laravelspring.notifications.DatabaseNotification;
import io.github.laravelspring.notifications.HasDatabaseNotifications;
import java.time.Instant;

@Fillable({"name", "email", "password"})
@Hidden({"password", "remember_token", "api_token"})
public class Agent extends Model<Agent> implements Authenticatable, HasDatabaseNotifications {

    public Long id;
    public String name;
    public String email;
    public String password;
    public String rememberToken;
    public String apiToken;
    public boolean lead;
    public Instant createdAt;
    public Instant updatedAt;

    public static ModelQuery<Agent> query() {
        return query(Agent.class);
    }

    public long unreadCount() {
        return DatabaseNotification.unreadOf(this).count();
    }
}
