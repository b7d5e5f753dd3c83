package io.github.laravelspring.support;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.UUID;

/** Unguessable and time-ordered identifiers. */
final class Identifiers {

    static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    static final String DIGITS = "0123456789";
    static final String SYMBOLS = "~!#$%^&*()-_.,<>?/\\{}[]|:;";

    private static final String CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int ULID_LENGTH = 26;
    private static final int SEQUENCE_BITS = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Milliseconds and a counter within them, so that identifiers made in one millisecond keep their order. */
    private static long lastTick;

    private Identifiers() {}

    static String random(String alphabet, int length) {
        StringBuilder text = new StringBuilder(length);
        int unbiased = 256 - 256 % alphabet.length();
        byte[] bytes = new byte[length + 8];
        while (text.length() < length) {
            RANDOM.nextBytes(bytes);
            for (int index = 0; index < bytes.length && text.length() < length; index++) {
                int number = Byte.toUnsignedInt(bytes[index]);
                if (number < unbiased) {
                    text.append(alphabet.charAt(number % alphabet.length()));
                }
            }
        }
        return text.toString();
    }

    static String password(int length) {
        if (length < 3) {
            throw new IllegalArgumentException("A password needs at least 3 characters, not " + length + ".");
        }
        StringBuilder password = new StringBuilder(random(LETTERS + DIGITS + SYMBOLS, length - 3));
        for (String alphabet : new String[] {LETTERS, DIGITS, SYMBOLS}) {
            password.insert(RANDOM.nextInt(password.length() + 1), random(alphabet, 1));
        }
        return password.toString();
    }

    static UUID uuid7() {
        long tick = nextTick();
        long high = ((tick >>> SEQUENCE_BITS) << 16) | 0x7000 | (tick & 0xFFF);
        return new UUID(high, (RANDOM.nextLong() >>> 2) | Long.MIN_VALUE);
    }

    static String ulid() {
        BigInteger bits = BigInteger.valueOf(nextTick()).shiftLeft(68).or(new BigInteger(68, RANDOM));
        StringBuilder ulid = new StringBuilder(ULID_LENGTH);
        for (int digit = ULID_LENGTH - 1; digit >= 0; digit--) {
            ulid.append(CROCKFORD.charAt(bits.shiftRight(5 * digit).intValue() & 31));
        }
        return ulid.toString();
    }

    private static synchronized long nextTick() {
        lastTick = Math.max(lastTick + 1, System.currentTimeMillis() << SEQUENCE_BITS);
        return lastTick;
    }
}
