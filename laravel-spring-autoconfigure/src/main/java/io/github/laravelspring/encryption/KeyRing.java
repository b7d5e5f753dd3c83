package io.github.laravelspring.encryption;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * The application's current and previous keys. Without a current key, cookies work from a temporary one, while
 * whatever must outlive the process is refused.
 */
public final class KeyRing {

    private static final Log LOG = LogFactory.getLog(KeyRing.class);

    private final AesCipher cipher;
    private final boolean hasKey;
    private final List<AppKey> keys;
    private final SingletonSupplier<List<AppKey>> temporaryKeys = SingletonSupplier.of(this::withTemporaryKey);

    /**
     * Takes keys as they are written in {@code .env}; blank ones count as absent.
     *
     * @throws MisconfigurationException when the cipher is unknown or a key does not suit it
     */
    @Internal
    public KeyRing(@Nullable String key, String cipher, List<String> previousKeys) {
        this.cipher = AesCipher.named(cipher);
        this.hasKey = StringUtils.hasText(key);
        List<AppKey> parsed = new ArrayList<>();
        if (StringUtils.hasText(key)) {
            parsed.add(AppKey.parse(key, this.cipher, "laravel.app.key"));
        }
        for (int index = 0; index < previousKeys.size(); index++) {
            if (!previousKeys.get(index).isBlank()) {
                parsed.add(
                        AppKey.parse(previousKeys.get(index), this.cipher, "laravel.app.previous-keys[" + index + "]"));
            }
        }
        this.keys = List.copyOf(parsed);
    }

    /** A new key for the cipher, as it is written in {@code .env}. */
    public static String generateKey(String cipher) {
        return AppKey.random(AesCipher.named(cipher)).text();
    }

    public boolean hasKey() {
        return hasKey;
    }

    /** The key to sign with. Without one, a {@link MisconfigurationException}. */
    public AppKey current() {
        return all().get(0);
    }

    /** The keys to verify with, the current one first. Without that one, a {@link MisconfigurationException}. */
    public List<AppKey> all() {
        if (!hasKey) {
            throw new MisconfigurationException(
                    "Encrypting and signing need an application key, and none is set.",
                    "Run the key:generate command, or put the output of \"key:generate --show\" in laravel.app.key.");
        }
        return keys;
    }

    public Encrypter encrypter() {
        return new AesEncrypter(cipher, this::all);
    }

    /** Like {@link #all}, with a temporary key in place of a missing one. Its first use logs a warning. */
    public List<AppKey> cookieKeys() {
        return hasKey ? keys : temporaryKeys.obtain();
    }

    public Encrypter cookieEncrypter() {
        return new AesEncrypter(cipher, this::cookieKeys);
    }

    private List<AppKey> withTemporaryKey() {
        LOG.warn("laravel.app.key is not set, so cookies are encrypted with a temporary key. They will not survive a"
                + " restart or reach another server. Run the key:generate command.");
        return Stream.concat(Stream.of(AppKey.random(cipher)), keys.stream()).toList();
    }
}
