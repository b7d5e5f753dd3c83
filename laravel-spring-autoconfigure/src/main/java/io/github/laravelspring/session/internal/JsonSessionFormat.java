package io.github.laravelspring.session.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** A JSON object whose members are each encoded alone, so that one unreadable value does not end the session. */
record JsonSessionFormat(SessionValues values, boolean sharedWithPhp) implements SessionFormat {

    @Override
    public @Nullable Map<String, @Nullable Object> read(String payload) {
        try {
            Map<String, @Nullable Object> session = new LinkedHashMap<>();
            if (!(JsonMapper.shared().readValue(payload, Object.class) instanceof Map<?, ?> stored)) {
                return null;
            }
            stored.forEach((name, value) -> session.put(name.toString(), restore(name.toString(), value)));
            return session;
        } catch (JacksonException unreadable) {
            return null;
        }
    }

    @Override
    public String write(Map<String, @Nullable Object> session) {
        Map<String, @Nullable Object> stored = new LinkedHashMap<>();
        session.forEach((name, value) -> stored.put(name, sharedWithPhp ? forPhp(name, value) : values.flatten(value)));
        return JsonMapper.shared().writeValueAsString(stored);
    }

    private @Nullable Object restore(String name, @Nullable Object value) {
        return sharedWithPhp && value instanceof Map<?, ?> bags && LaravelErrorBags.holdsBags(name, bags)
                ? LaravelErrorBags.fromJson(bags)
                : values.restore(value);
    }

    private @Nullable Object forPhp(String name, @Nullable Object value) {
        return value instanceof Map<?, ?> bags && LaravelErrorBags.holdsBags(name, bags)
                ? LaravelErrorBags.toJson(bags)
                : PhpSessionFormat.forPhp(value, values);
    }
}
