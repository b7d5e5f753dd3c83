package io.github.laravelspring.foundation.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Reads settings that code gives as a map, in the way that those of {@code application.yml} are read. */
public final class AdHocSettings {
    private AdHocSettings() {}

    /** Refuses a key that the type lacks. The name is what messages call the settings. */
    public static <T> T bind(String name, Map<String, ?> settings, Class<T> type) {
        Map<String, Object> properties = new HashMap<>();
        settings.forEach((key, value) -> flatten(name + "." + key, value, properties));
        return new Binder(new MapConfigurationPropertySource(properties))
                .bindOrCreate(name, Bindable.of(type), new NoUnboundElementsBindHandler(BindHandler.DEFAULT));
    }

    private static void flatten(String key, @Nullable Object value, Map<String, Object> properties) {
        if (value instanceof Map<?, ?> nested) {
            nested.forEach((name, item) -> flatten(key + "[" + name + "]", item, properties));
        } else if (value != null) {
            properties.put(key, value instanceof Path path ? path.toString() : value);
        }
    }
}
