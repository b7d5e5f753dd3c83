package io.github.laravelspring.events;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ServiceProvider;
import java.util.List;
import java.util.Map;

/** A provider that lists listeners and subscribers. They are registered before any provider boots. */
public abstract class EventServiceProvider extends ServiceProvider {

    /** The listener classes of each event. */
    public Map<Class<?>, List<Class<?>>> listen() {
        return Map.of();
    }

    public List<Class<?>> subscribe() {
        return List.of();
    }

    @Override
    public final void register() {
        App.current().booting(() -> {
            listen().forEach((event, listeners) -> listeners.forEach(listener -> Event.listen(event, listener)));
            subscribe().forEach(Event::subscribe);
        });
    }
}
