package io.github.laravelspring.hashing.internal;

import io.github.laravelspring.hashing.Hasher;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.jspecify.annotations.Nullable;

/** {@code argon2i} or {@code argon2id}, by Bouncy Castle. */
public final class Argon2Hasher implements Hasher {

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Base64.Encoder ENCODER = Base64.getEncoder().withoutPadding();
    private static final int SALT_LENGTH = 16;
    private static final int DIGEST_LENGTH = 32;

    private final String algorithm;
    private final int memory;
    private final int time;
    private final int threads;

    public Argon2Hasher(String algorithm, int memory, int time, int threads) {
        this.algorithm = algorithm;
        this.memory = memory;
        this.time = time;
        this.threads = threads;
    }

    @Override
    public String make(String password) {
        byte[] saltBytes = new byte[SALT_LENGTH];
        RANDOM.nextBytes(saltBytes);
        String salt = ENCODER.encodeToString(saltBytes);
        byte[] digest = digest(password, new Argon2Hash(algorithm, memory, time, threads, salt, ""), DIGEST_LENGTH);
        return new Argon2Hash(algorithm, memory, time, threads, salt, ENCODER.encodeToString(digest)).toString();
    }

    @Override
    public boolean check(String password, @Nullable String hash) {
        return hash != null
                && parse(hash).filter(stored -> matches(password, stored)).isPresent();
    }

    @Override
    public boolean needsRehash(String hash) {
        return parse(hash)
                .filter(stored -> stored.memory() == memory && stored.time() == time && stored.threads() == threads)
                .isEmpty();
    }

    @Override
    public boolean isHashed(String value) {
        return parse(value).isPresent();
    }

    private Optional<Argon2Hash> parse(String hash) {
        return Argon2Hash.parse(hash).filter(stored -> stored.algorithm().equals(algorithm));
    }

    private static boolean matches(String password, Argon2Hash stored) {
        byte[] expected = Base64.getDecoder().decode(stored.digest());
        return MessageDigest.isEqual(expected, digest(password, stored, expected.length));
    }

    private static byte[] digest(String password, Argon2Hash settings, int length) {
        int type = settings.algorithm().equals("argon2id") ? Argon2Parameters.ARGON2_id : Argon2Parameters.ARGON2_i;
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(type)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(settings.memory())
                .withIterations(settings.time())
                .withParallelism(settings.threads())
                .withSalt(Base64.getDecoder().decode(settings.salt()))
                .build());
        byte[] digest = new byte[length];
        generator.generateBytes(password.getBytes(StandardCharsets.UTF_8), digest);
        return digest;
    }
}
