package io.github.laravelspring.storage.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.encryption.AppKey;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.Application;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Signs the temporary URLs of a served disk. A signature covers the disk, the path and the expiry, but not the host. */
public record SignedPaths(Application application, String disk) {
    private static final String ALGORITHM = "HmacSHA256";

    String query(String path, Instant expiry) {
        String expires = Long.toString(Math.max(0, expiry.getEpochSecond()));
        return "expires=" + expires + "&signature="
                + signature(application.make(KeyRing.class).current(), path, expires);
    }

    public boolean verifies(String path, @Nullable String expires, @Nullable String signature) {
        if (expires == null || signature == null || !expires.matches("\\d{1,18}")) {
            return false;
        }
        List<AppKey> keys = application
                .find(KeyRing.class)
                .filter(KeyRing::hasKey)
                .map(KeyRing::all)
                .orElse(List.of());
        return application.clock().instant().getEpochSecond() <= Long.parseLong(expires)
                && keys.stream()
                        .map(key -> signature(key, path, expires).getBytes(UTF_8))
                        .anyMatch(expected -> MessageDigest.isEqual(expected, signature.getBytes(UTF_8)));
    }

    private String signature(AppKey key, String path, String expires) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.bytes(), ALGORITHM));
            return HexFormat.of()
                    .formatHex(mac.doFinal(
                            String.join("\n", "disk", disk, path, expires).getBytes(UTF_8)));
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException("This JVM lacks " + ALGORITHM + ".", unavailable);
        }
    }
}
