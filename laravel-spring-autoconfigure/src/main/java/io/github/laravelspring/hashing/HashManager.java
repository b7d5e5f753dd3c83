package io.github.laravelspring.hashing;

import io.github.laravelspring.foundation.Swappable;
import java.util.function.Supplier;

/** Makes hashes with the configured driver, and checks those of every built-in one, so that the driver can change. */
@Swappable
public interface HashManager extends Hasher {

    /** One algorithm alone: {@code bcrypt}, {@code argon}, {@code argon2id} or one from {@link #extend}. */
    Hasher driver(String name);

    void extend(String name, Supplier<? extends Hasher> factory);
}
