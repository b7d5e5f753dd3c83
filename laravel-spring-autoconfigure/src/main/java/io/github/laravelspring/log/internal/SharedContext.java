package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.foundation.internal.ThreadBound;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * The context of every channel in one scope.
 *
 * @param flushed keys that the scope has dropped, though an outer one may have put them in the MDC
 */
record SharedContext(Map<String, @Nullable Object> values, Set<String> flushed) implements ThreadBound {

    static final ScopeKey<SharedContext> KEY = ScopeKey.named("shared log context");

    private static final SharedContext EMPTY = new SharedContext(Map.of(), Set.of());

    static SharedContext of(ExecutionScope scope) {
        return Objects.requireNonNullElse(scope.get(KEY), EMPTY);
    }

    SharedContext plus(Map<String, ?> more) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(values);
        merged.putAll(more);
        return new SharedContext(Collections.unmodifiableMap(merged), flushed);
    }

    SharedContext flush() {
        return new SharedContext(Map.of(), keys());
    }

    @Override
    public Runnable bind() {
        Map<String, @Nullable String> before = new HashMap<>();
        for (String key : keys()) {
            before.put(key, MDC.get(key));
            set(key, values.containsKey(key) ? LogText.escape(LogText.text(values.get(key))) : null);
        }
        return () -> before.forEach(SharedContext::set);
    }

    private Set<String> keys() {
        Set<String> keys = new HashSet<>(flushed);
        keys.addAll(values.keySet());
        return keys;
    }

    private static void set(String key, @Nullable String value) {
        if (value == null) {
            MDC.remove(key);
        } else {
            MDC.put(key, value);
        }
    }
}
