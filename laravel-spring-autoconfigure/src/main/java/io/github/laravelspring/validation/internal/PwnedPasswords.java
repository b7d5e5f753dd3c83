package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpValues;
import io.github.laravelspring.validation.BreachedPasswords;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.function.SingletonSupplier;

/**
 * Asks a Pwned Passwords range service, which learns only the first five digits of the password's SHA-1. As in
 * Laravel, an outage lets passwords through rather than stopping all sign-ups.
 */
public final class PwnedPasswords implements BreachedPasswords {

    private static final Log LOG = LogFactory.getLog(PwnedPasswords.class);
    private static final int PREFIX_LENGTH = 5;

    private final String url;
    private final Duration timeout;
    private final SingletonSupplier<HttpClient> client;

    public PwnedPasswords(URI url, Duration timeout) {
        this.url = Str.finish(url.toString(), "/");
        this.timeout = timeout;
        this.client = SingletonSupplier.of(
                () -> HttpClient.newBuilder().connectTimeout(timeout).build());
    }

    @Override
    public long timesSeen(String password) {
        String hash = sha1(password);
        String wanted = hash.substring(PREFIX_LENGTH) + ":";
        return range(hash.substring(0, PREFIX_LENGTH))
                .lines()
                .filter(line -> line.startsWith(wanted))
                .mapToLong(line ->
                        PhpValues.toNumber(line.substring(wanted.length())).longValue())
                .sum();
    }

    private String range(String prefix) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + prefix))
                .header("Add-Padding", "true")
                .timeout(timeout)
                .build();
        try {
            HttpResponse<String> response = client.obtain().send(request, HttpResponse.BodyHandlers.ofString());
            return response.statusCode() == 200 ? response.body() : unavailable("status " + response.statusCode());
        } catch (IOException failure) {
            return unavailable(failure.toString());
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            return unavailable("interrupted");
        }
    }

    private String unavailable(String reason) {
        LOG.warn("A password was not checked for breaches, because " + url + " failed: " + reason);
        return "";
    }

    private static String sha1(String password) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-1").digest(password.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException exception) {
            throw new IllegalStateException("This JVM lacks SHA-1.", exception);
        }
    }
}
