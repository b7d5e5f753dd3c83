package io.github.laravelspring.notifications;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * A recipient who is known only by addresses. Immutable.
 *
 * @param routes an address for each channel
 */
public record AnonymousNotifiable(Map<String, Object> routes) implements Notifiable {

    public AnonymousNotifiable {
        Assert.isTrue(!routes.containsKey("database"), "Notifications on demand cannot be stored in the database.");
        routes = Collections.unmodifiableMap(new LinkedHashMap<>(routes));
    }

    @CheckReturnValue
    public AnonymousNotifiable route(String channel, Object route) {
        Map<String, Object> all = new LinkedHashMap<>(routes);
        all.put(channel, route);
        return new AnonymousNotifiable(all);
    }

    public @Nullable Object routeNotificationFor(String channel) {
        return routes.get(channel);
    }

    @Override
    public @Nullable Object routeNotificationFor(String channel, Notification notification) {
        return routeNotificationFor(channel);
    }

    /** Leaves the routes out, since a webhook's URL is a secret. */
    @Override
    public String toString() {
        return "AnonymousNotifiable" + routes.keySet();
    }
}
