package io.github.laravelspring.encryption;

import io.github.laravelspring.encryption.internal.PhpSerialization;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/** Encrypts with the first of its keys, and decrypts with any. */
final class AesEncrypter implements Encrypter {

    private final AesCipher cipher;
    private final Supplier<List<AppKey>> keys;

    AesEncrypter(AesCipher cipher, Supplier<List<AppKey>> keys) {
        this.cipher = cipher;
        this.keys = keys;
    }

    @Override
    public String encryptString(String text) {
        return seal(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String encrypt(@Nullable Object value) {
        return seal(PhpSerialization.serialize(value));
    }

    @Override
    public String decryptString(String payload) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(open(payload)))
                    .toString();
        } catch (CharacterCodingException binary) {
            throw new DecryptException("The decrypted value is not UTF-8 text.", binary);
        }
    }

    @Override
    public @Nullable Object decrypt(String payload) {
        byte[] serialized = open(payload);
        try {
            return PhpSerialization.unserialize(serialized);
        } catch (IllegalArgumentException unreadable) {
            throw new DecryptException(
                    unreadable.getMessage() + " What encryptString made is read by decryptString.", unreadable);
        }
    }

    private String seal(byte[] plain) {
        AppKey key = keys.get().get(0);
        byte[] ivBytes = AesCipher.randomBytes(cipher.ivLength());
        byte[] output;
        try {
            output = cipher.apply(Cipher.ENCRYPT_MODE, key, ivBytes, plain);
        } catch (GeneralSecurityException exception) {
            throw new IllegalStateException("This JVM cannot encrypt with " + cipher + ".", exception);
        }
        int tagStart = output.length - (cipher.isTagged() ? AesCipher.TAG_LENGTH : 0);
        String iv = Envelope.encode(ivBytes);
        String value = Envelope.encode(Arrays.copyOf(output, tagStart));
        String tag = Envelope.encode(Arrays.copyOfRange(output, tagStart, output.length));
        return new Envelope(iv, value, cipher.isTagged() ? "" : mac(key, iv, value), tag).toPayload();
    }

    private byte[] open(String payload) {
        List<AppKey> candidates = keys.get();
        Envelope envelope = Envelope.parse(payload);
        byte[] iv = Envelope.decode(envelope.iv());
        byte[] value = Envelope.decode(envelope.value());
        byte[] tag = Envelope.decode(envelope.tag());
        if (iv.length != cipher.ivLength() || tag.length != (cipher.isTagged() ? AesCipher.TAG_LENGTH : 0)) {
            throw Envelope.malformed();
        }
        byte[] input = ByteBuffer.allocate(value.length + tag.length)
                .put(value)
                .put(tag)
                .array();
        return candidates.stream()
                .filter(key -> cipher.isTagged() || hasValidMac(envelope, key))
                .flatMap(key -> tryToDecrypt(key, iv, input).stream())
                .findFirst()
                .orElseThrow(() -> new DecryptException(
                        "The payload was altered, or encrypted with a key that is not configured."));
    }

    private Optional<byte[]> tryToDecrypt(AppKey key, byte[] iv, byte[] input) {
        try {
            return Optional.of(cipher.apply(Cipher.DECRYPT_MODE, key, iv, input));
        } catch (GeneralSecurityException wrongKey) {
            return Optional.empty();
        }
    }

    private static boolean hasValidMac(Envelope envelope, AppKey key) {
        return MessageDigest.isEqual(
                mac(key, envelope.iv(), envelope.value()).getBytes(StandardCharsets.UTF_8),
                envelope.mac().getBytes(StandardCharsets.UTF_8));
    }

    private static String mac(AppKey key, String iv, String value) {
        return HexFormat.of().formatHex(key.sign(iv + value));
    }
}
