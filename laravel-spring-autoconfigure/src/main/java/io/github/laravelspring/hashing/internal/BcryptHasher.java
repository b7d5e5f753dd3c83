package io.github.laravelspring.hashing.internal;

import io.github.laravelspring.hashing.Hasher;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** bcrypt as PHP has it: marked {@code $2y$}, and blind to what follows a password's 72nd byte. */
public final class BcryptHasher implements Hasher {

    static final Pattern FORMAT = Pattern.compile("\\$2[aby]\\$(0[4-9]|[12]\\d|3[01])\\$[./A-Za-z0-9]{53}");

    private static final int SIGNIFICANT_BYTES = 72;

    private final int rounds;

    public BcryptHasher(int rounds) {
        this.rounds = rounds;
    }

    @Override
    public String make(String password) {
        return BCrypt.hashpw(significant(password), BCrypt.gensalt("$2y", rounds));
    }

    @Override
    public boolean check(String password, @Nullable String hash) {
        return hash != null && isHashed(hash) && BCrypt.checkpw(significant(password), hash);
    }

    @Override
    public boolean needsRehash(String hash) {
        return !isHashed(hash) || !hash.startsWith("$2y$") || Integer.parseInt(hash.substring(4, 6)) != rounds;
    }

    @Override
    public boolean isHashed(String value) {
        return FORMAT.matcher(value).matches();
    }

    private static byte[] significant(String password) {
        byte[] bytes = password.getBytes(StandardCharsets.UTF_8);
        return Arrays.copyOf(bytes, Math.min(bytes.length, SIGNIFICANT_BYTES));
    }
}
