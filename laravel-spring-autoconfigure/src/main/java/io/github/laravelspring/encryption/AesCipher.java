package io.github.laravelspring.encryption;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The ciphers that Laravel offers. */
enum AesCipher {
    AES_128_CBC(16, false),
    AES_256_CBC(32, false),
    AES_128_GCM(16, true),
    AES_256_GCM(32, true);

    static final int TAG_LENGTH = 16;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final int keyLength;
    private final boolean tagged;

    AesCipher(int keyLength, boolean tagged) {
        this.keyLength = keyLength;
        this.tagged = tagged;
    }

    static AesCipher named(String name) {
        return Arrays.stream(values())
                .filter(cipher -> cipher.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new MisconfigurationException(
                        "There is no cipher named \"" + name + "\".",
                        "Set laravel.app.cipher to one of " + Arrays.toString(values()) + "."));
    }

    static byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    int keyLength() {
        return keyLength;
    }

    int ivLength() {
        return tagged ? 12 : 16;
    }

    /** Whether the cipher authenticates by a tag of its own, and so needs no MAC. */
    boolean isTagged() {
        return tagged;
    }

    byte[] apply(int mode, AppKey key, byte[] iv, byte[] input) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance(tagged ? "AES/GCM/NoPadding" : "AES/CBC/PKCS5Padding");
        cipher.init(
                mode,
                new SecretKeySpec(key.bytes(), "AES"),
                tagged ? new GCMParameterSpec(TAG_LENGTH * Byte.SIZE, iv) : new IvParameterSpec(iv));
        return cipher.doFinal(input);
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
