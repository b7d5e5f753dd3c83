package io.github.laravelspring.session.internal;

import io.github.laravelspring.http.UploadedFile;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Laravel's session, with its key names, over any backend. A nested value is copied before it is changed. */
final class FlashingSessionStore implements SessionStore {

    static final String OLD_INPUT = "_old_input";

    private static final String TOKEN = "_token";
    private static final String FLASH = "_flash";
    private static final int TOKEN_LENGTH = 40;

    private final SessionBackend backend;
    private final List<String> dontFlash;
    private final String errorsKey;

    /** The keys that end with this request. A request leaves alone what a parallel one has flashed meanwhile. */
    private final Set<String> expiring = new LinkedHashSet<>();

    private final Set<String> flashed = new LinkedHashSet<>();

    FlashingSessionStore(SessionBackend backend, List<String> dontFlash, boolean sharedWithPhp) {
        this.backend = backend;
        this.dontFlash = dontFlash;
        this.errorsKey = sharedWithPhp ? LaravelErrorBags.KEY : "_errors";
        expiring.addAll(storedFlashKeys());
    }

    @Override
    public String getId() {
        return backend.id();
    }

    @Override
    public Map<String, @Nullable Object> all() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        backend.names().forEach(name -> all.put(name, backend.get(name)));
        return all;
    }

    @Override
    public @Nullable Object get(String key, @Nullable Object fallback) {
        if (backend.contains(key)) {
            return backend.get(key);
        }
        return key.contains(".") ? Arr.get(holderOf(key), key, fallback) : fallback;
    }

    @Override
    public boolean exists(String key) {
        return backend.contains(key) || Arr.has(holderOf(key), key);
    }

    @Override
    public void put(String key, @Nullable Object value) {
        Map<String, @Nullable Object> holder = key.contains(".") ? copyOf(holderOf(key)) : new HashMap<>();
        Arr.set(holder, key, value);
        holder.forEach(backend::set);
    }

    @Override
    public void forget(String... keys) {
        for (String key : keys) {
            if (backend.contains(key)) {
                backend.remove(key);
            } else if (exists(key)) {
                Arr.except(holderOf(key), key).forEach(backend::set);
            }
        }
    }

    @Override
    public void flush() {
        List.copyOf(backend.names()).forEach(backend::remove);
        flashed.clear();
    }

    @Override
    public void flash(String key, @Nullable Object value) {
        put(key, value);
        keep(key);
    }

    @Override
    public void now(String key, @Nullable Object value) {
        put(key, value);
        expiring.add(key);
    }

    @Override
    public void reflash() {
        keep(expiring.toArray(String[]::new));
    }

    @Override
    public void keep(String... keys) {
        flashed.addAll(List.of(keys));
        List.of(keys).forEach(expiring::remove);
    }

    @Override
    public void flashInput(Map<String, ?> input) {
        flash(OLD_INPUT, withoutSecrets(Arr.except(input, dontFlash.toArray(String[]::new))));
    }

    @Override
    public void flashErrors(String bag, MessageBag errors) {
        Map<String, Object> bags = new LinkedHashMap<>();
        if (flashed.contains(errorsKey)) {
            errors().forEach((name, earlier) -> bags.put(name, earlier.messages()));
        }
        bags.put(bag, new LinkedHashMap<>(errors.messages()));
        flash(errorsKey, bags);
    }

    @Override
    public Map<String, MessageBag> errors() {
        Map<String, MessageBag> bags = new LinkedHashMap<>();
        if (get(errorsKey) instanceof Map<?, ?> stored) {
            stored.forEach((name, messages) -> bags.put(name.toString(), MessageBag.of(PhpArrays.toMap(messages))));
        }
        return bags;
    }

    @Override
    public String token() {
        if (get(TOKEN) instanceof String token) {
            return token;
        }
        String token = Str.random(TOKEN_LENGTH);
        put(TOKEN, token);
        return token;
    }

    @Override
    public void regenerateToken() {
        put(TOKEN, Str.random(TOKEN_LENGTH));
    }

    @Override
    public void regenerate() {
        backend.migrate();
        regenerateToken();
    }

    /** Leaves the flashed keys under {@code _flash.old}, where Laravel also looks for them. */
    void ageAndSave() {
        if (!expiring.isEmpty() || !flashed.isEmpty()) {
            forget(expiring.toArray(String[]::new));
            storedFlashKeys().stream().filter(key -> !expiring.contains(key)).forEach(flashed::add);
            put(FLASH, Map.of("old", List.copyOf(flashed), "new", List.of()));
        }
        backend.save();
    }

    private List<String> storedFlashKeys() {
        Object keys = get(FLASH + ".old");
        return keys == null
                ? List.of()
                : PhpArrays.values(keys).stream().map(String::valueOf).toList();
    }

    /** A map with the key's top-level value alone. */
    private Map<String, @Nullable Object> holderOf(String key) {
        String name = Str.before(key, ".");
        return backend.contains(name) ? Collections.singletonMap(name, backend.get(name)) : Map.of();
    }

    private static Map<String, @Nullable Object> copyOf(Map<?, ?> map) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(String.valueOf(key), copyOfValue(value)));
        return copy;
    }

    private static @Nullable Object copyOfValue(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(FlashingSessionStore::copyOfValue)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return value instanceof Map<?, ?> map ? copyOf(map) : value;
    }

    private static @Nullable Object withoutSecrets(@Nullable Object value) {
        if (value == null || !PhpArrays.isArray(value)) {
            return value;
        }
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        PhpArrays.toMap(value).forEach((key, item) -> {
            if (!(item instanceof UploadedFile)
                    && !key.equals(TOKEN)
                    && !Str.lower(key).contains("password")) {
                kept.put(key, withoutSecrets(item));
            }
        });
        return PhpArrays.listIfSequential(kept);
    }
}
