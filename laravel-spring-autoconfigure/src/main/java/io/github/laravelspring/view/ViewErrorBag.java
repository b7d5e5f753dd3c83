package io.github.laravelspring.view;

import io.github.laravelspring.expression.internal.runtime.PhpCountable;
import io.github.laravelspring.support.MessageBag;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** A view's {@code $errors}: message bags by name, which answers for the default one. Immutable. */
public record ViewErrorBag(Map<String, MessageBag> bags) implements PhpCountable, Serializable {

    public static final String DEFAULT = "default";
    public static final ViewErrorBag EMPTY = new ViewErrorBag(Map.of());

    public ViewErrorBag {
        bags = Collections.unmodifiableMap(new LinkedHashMap<>(bags));
    }

    public static ViewErrorBag of(MessageBag defaultBag) {
        return EMPTY.with(DEFAULT, defaultBag);
    }

    @CheckReturnValue
    public ViewErrorBag with(String name, MessageBag bag) {
        Map<String, MessageBag> changed = new LinkedHashMap<>(bags);
        changed.put(name, bag);
        return new ViewErrorBag(changed);
    }

    public boolean hasBag(String name) {
        return bags.containsKey(name);
    }

    /** The bag of this name, or an empty one. */
    public MessageBag getBag(String name) {
        return bags.getOrDefault(name, new MessageBag());
    }

    public boolean any() {
        return getBag(DEFAULT).any();
    }

    @Override
    public int count() {
        return getBag(DEFAULT).count();
    }

    public boolean has(String... keys) {
        return getBag(DEFAULT).has(keys);
    }

    public String first(String key) {
        return getBag(DEFAULT).first(key);
    }

    /** The first message of any key, or an empty string. */
    public String first() {
        return getBag(DEFAULT).first();
    }

    public String first(@Nullable String key, String format) {
        return getBag(DEFAULT).first(key == null ? "*" : key, format);
    }

    public List<String> get(String key, String format) {
        return getBag(DEFAULT).get(key, format);
    }

    public List<String> all(String format) {
        return getBag(DEFAULT).all(format);
    }

    public List<String> get(String key) {
        return getBag(DEFAULT).get(key);
    }

    public List<String> all() {
        return getBag(DEFAULT).all();
    }
}
