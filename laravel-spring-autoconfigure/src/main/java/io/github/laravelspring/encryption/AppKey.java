package io.github.laravelspring.encryption;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** One key, in the two forms that Laravel uses. Its {@code toString} reveals neither. */
public final class AppKey {

    private static final String PREFIX = "base64:";

    private final String text;
    private final byte[] bytes;

    private AppKey(String text, byte[] bytes) {
        this.text = text;
        this.bytes = bytes;
    }

    static AppKey random(AesCipher cipher) {
        byte[] bytes = AesCipher.randomBytes(cipher.keyLength());
        return new AppKey(PREFIX + Base64.getEncoder().encodeToString(bytes), bytes);
    }

    static AppKey parse(String text, AesCipher cipher, String property) {
        String cure =
                "Copy the key again in full, with its \"base64:\" prefix, and check laravel.app.cipher. If it never"
                        + " encrypted anything, remove it and run the key:generate command.";
        byte[] bytes;
        try {
            bytes = text.startsWith(PREFIX)
                    ? Base64.getDecoder().decode(text.substring(PREFIX.length()))
                    : text.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new MisconfigurationException(property + " is not valid Base64 after its prefix.", cure);
        }
        if (bytes.length != cipher.keyLength()) {
            throw new MisconfigurationException(
                    "%s has %d bytes, but %s needs %d.".formatted(property, bytes.length, cipher, cipher.keyLength()),
                    cure);
        }
        return new AppKey(text, bytes);
    }

    /** The key as it is configured, with any {@code base64:} prefix. URLs are signed with this. */
    public String text() {
        return text;
    }

    /** The decoded key. Values and cookies are encrypted with this. */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public String toString() {
        return "AppKey[hidden]";
    }

    byte[] sign(String message) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(bytes, "HmacSHA256"));
            return mac.doFinal(message.getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException exception) {
            throw new IllegalStateException("This JVM lacks HMAC-SHA256.", exception);
        }
    }
}
