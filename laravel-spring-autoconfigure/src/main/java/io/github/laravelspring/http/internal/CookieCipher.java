package io.github.laravelspring.http.internal;

import io.github.laravelspring.encryption.AppKey;
import io.github.laravelspring.encryption.DecryptException;
import io.github.laravelspring.encryption.Encrypter;
import io.github.laravelspring.encryption.KeyRing;
import org.jspecify.annotations.Nullable;

/** Laravel's cookie format: the value is encrypted behind a keyed hash of its name, so it fits no other cookie. */
public final class CookieCipher {

    private final KeyRing keys;
    private final Encrypter encrypter;

    public CookieCipher(KeyRing keys) {
        this.keys = keys;
        this.encrypter = keys.cookieEncrypter();
    }

    public String encrypt(String name, String value) {
        return encrypter.encryptString(prefix(name, keys.cookieKeys().get(0)) + value);
    }

    /** Null for a value that is not ours, or is another cookie's. */
    public @Nullable String decrypt(String name, @Nullable String payload) {
        if (payload == null) {
            return null;
        }
        try {
            String text = encrypter.decryptString(payload);
            return keys.cookieKeys().stream()
                    .map(key -> prefix(name, key))
                    .filter(text::startsWith)
                    .findFirst()
                    .map(prefix -> text.substring(prefix.length()))
                    .orElse(null);
        } catch (DecryptException tampered) {
            return null;
        }
    }

    private static String prefix(String name, AppKey key) {
        return Secrets.hmac("HmacSHA1", key.bytes(), name + "v2") + "|";
    }
}
