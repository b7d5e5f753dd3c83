package io.github.laravelspring.hashing;

import io.github.laravelspring.foundation.Swappable;
import org.jspecify.annotations.Nullable;

/** Hashes passwords in the formats of PHP's {@code password_hash}. Thread-safe. */
@Swappable
public interface Hasher {

    String make(String password);

    /** False for a hash that is null or malformed. */
    boolean check(String password, @Nullable String hash);

    /** Whether {@link #make} would now use another algorithm or other costs. */
    boolean needsRehash(String hash);

    /** Whether the value is a hash that {@link #check} can read. */
    boolean isHashed(String value);
}
