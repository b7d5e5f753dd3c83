package io.github.laravelspring.hashing;

import io.github.laravelspring.foundation.Facade;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The facade of {@link Hasher} and {@link HashManager}. */
public final class Hash {

    private Hash() {}

    public static String make(String password) {
        return Facade.root(Hasher.class).make(password);
    }

    public static boolean check(String password, @Nullable String hash) {
        return Facade.root(Hasher.class).check(password, hash);
    }

    public static boolean needsRehash(String hash) {
        return Facade.root(Hasher.class).needsRehash(hash);
    }

    public static boolean isHashed(String value) {
        return Facade.root(Hasher.class).isHashed(value);
    }

    public static Hasher driver(String name) {
        return Facade.root(HashManager.class).driver(name);
    }

    public static void extend(String name, Supplier<? extends Hasher> factory) {
        Facade.root(HashManager.class).extend(name, factory);
    }
}
