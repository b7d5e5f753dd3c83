package io.github.laravelspring.encryption;

import io.github.laravelspring.foundation.Facade;
import org.jspecify.annotations.Nullable;

/** The facade of {@link Encrypter}. It refuses to work until {@code laravel.app.key} is set. */
public final class Crypt {

    private Crypt() {}

    public static String encryptString(String text) {
        return encrypter().encryptString(text);
    }

    public static String decryptString(String payload) {
        return encrypter().decryptString(payload);
    }

    public static String encrypt(@Nullable Object value) {
        return encrypter().encrypt(value);
    }

    public static @Nullable Object decrypt(String payload) {
        return encrypter().decrypt(payload);
    }

    private static Encrypter encrypter() {
        return Facade.root(Encrypter.class);
    }
}
