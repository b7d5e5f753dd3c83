package io.github.laravelspring.support.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes of text. */
public final class Digests {

    private Digests() {}

    public static String hex(String algorithm, String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException unavailable) {
            throw new IllegalStateException("This JVM lacks " + algorithm + ".", unavailable);
        }
    }
}
