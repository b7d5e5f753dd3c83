package io.github.laravelspring.http.internal;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Signing, hashing and comparing of secrets. */
public final class Secrets {

    private static final Pattern SENSITIVE_NAME =
            Pattern.compile("(?i)passw|passphrase|secret|token|authorization|cookie|signature|api.?key|credential");

    private Secrets() {}

    public static String hmac(String algorithm, byte[] key, String message) {
        try {
            Mac mac = Mac.getInstance(algorithm);
            mac.init(new SecretKeySpec(key, algorithm));
            return HexFormat.of().formatHex(mac.doFinal(message.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException("This JVM lacks " + algorithm + ".", unavailable);
        }
    }

    /** Compares in constant time. Nothing equals an absent or empty secret. */
    public static boolean matches(@Nullable String secret, @Nullable Object given) {
        return StringUtils.hasLength(secret)
                && given instanceof String text
                && MessageDigest.isEqual(
                        secret.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8));
    }

    /** Whether a field or header of this name must stay off the debug page. */
    public static boolean isSensitive(String name) {
        return SENSITIVE_NAME.matcher(name).find();
    }
}
