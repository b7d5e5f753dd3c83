package io.github.laravelspring.session.internal;

import io.github.laravelspring.support.Str;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session that is read whole when it is opened, and remembers which keys the request has changed. */
abstract class DetachedSession implements SessionBackend {

    private static final int ID_LENGTH = 40;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9]{40}");

    final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    final Set<String> changed = new HashSet<>();

    static String newId() {
        return Str.random(ID_LENGTH);
    }

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    @Override
    public Collection<String> names() {
        return values.keySet();
    }

    @Override
    public boolean contains(String name) {
        return values.containsKey(name);
    }

    @Override
    public @Nullable Object get(String name) {
        return values.get(name);
    }

    @Override
    public void set(String name, @Nullable Object value) {
        values.put(name, value);
        changed.add(name);
    }

    @Override
    public void remove(String name) {
        values.remove(name);
        changed.add(name);
    }
}
