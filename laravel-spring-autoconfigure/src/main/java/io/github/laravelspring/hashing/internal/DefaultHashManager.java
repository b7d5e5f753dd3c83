package io.github.laravelspring.hashing.internal;

import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.hashing.HashManager;
import io.github.laravelspring.hashing.Hasher;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses a driver by name, or by the form of the hash to be checked. */
public final class DefaultHashManager implements HashManager {

    private final DriverRegistry<String, Hasher> drivers;
    private final String defaultDriver;
    private final Map<String, Hasher> hashers = new ConcurrentHashMap<>();

    public DefaultHashManager(DriverRegistry<String, Hasher> drivers, String defaultDriver) {
        this.drivers = drivers;
        this.defaultDriver = defaultDriver;
    }

    @Override
    public Hasher driver(String name) {
        // Not computeIfAbsent: a custom driver may be built on another one.
        Hasher hasher = hashers.get(name);
        if (hasher == null) {
            hasher = drivers.create(name, name);
            hashers.put(name, hasher);
        }
        return hasher;
    }

    @Override
    public void extend(String name, Supplier<? extends Hasher> factory) {
        drivers.extend(name, driver -> factory.get());
        hashers.remove(name);
    }

    @Override
    public String make(String password) {
        return driver(defaultDriver).make(password);
    }

    @Override
    public boolean check(String password, @Nullable String hash) {
        if (hash == null) {
            return false;
        }
        boolean own = driver(defaultDriver).isHashed(hash);
        return driver(own ? defaultDriver : builtInDriverOf(hash).orElse(defaultDriver))
                .check(password, hash);
    }

    @Override
    public boolean needsRehash(String hash) {
        return driver(defaultDriver).needsRehash(hash);
    }

    @Override
    public boolean isHashed(String value) {
        return builtInDriverOf(value).isPresent() || driver(defaultDriver).isHashed(value);
    }

    private static Optional<String> builtInDriverOf(String hash) {
        if (BcryptHasher.FORMAT.matcher(hash).matches()) {
            return Optional.of("bcrypt");
        }
        return Argon2Hash.parse(hash).map(argon -> argon.algorithm().equals("argon2id") ? "argon2id" : "argon");
    }
}
