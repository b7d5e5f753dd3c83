package io.github.laravelspring.encryption;

import io.github.laravelspring.foundation.Swappable;
import org.jspecify.annotations.Nullable;

/** Authenticated encryption in Laravel's format. Thread-safe. */
@Swappable
public interface Encrypter {

    String encryptString(String text);

    /**
     * The text, if the current key or a previous one encrypted it.
     *
     * @throws DecryptException when the payload is malformed, altered or made with another key
     */
    String decryptString(String payload);

    /** Encrypts null, a string, number or boolean, or lists and maps of those, as PHP serializes them. */
    String encrypt(@Nullable Object value);

    /** The reverse of {@link #encrypt}. Integers come back as {@code Long}, and the keys of maps as strings. */
    @Nullable
    Object decrypt(String payload);
}
