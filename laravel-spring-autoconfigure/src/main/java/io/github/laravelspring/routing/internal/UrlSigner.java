package io.github.laravelspring.routing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.encryption.AppKey;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.FormData;
import io.github.laravelspring.http.internal.InputFaults;
import io.github.laravelspring.http.internal.InputLimits;
import io.github.laravelspring.http.internal.Secrets;
import io.github.laravelspring.routing.UrlGenerationException;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Laravel's signatures: an HMAC of the URL as it is written, keyed by the text of the application's key. */
final class UrlSigner {

    private static final String SIGNATURE = "signature";
    private static final String EXPIRES = "expires";

    private final Application application;

    UrlSigner(Application application) {
        this.application = application;
    }

    String sign(RouteUrl url, @Nullable Instant expiry, Function<RouteUrl, String> writer) {
        Map<String, @Nullable Object> query = new TreeMap<>(url.query());
        if (query.containsKey(SIGNATURE) || query.containsKey(EXPIRES)) {
            throw new UrlGenerationException(
                    "A signed URL keeps the parameters \"signature\" and \"expires\" for itself.");
        }
        if (expiry != null) {
            query.put(EXPIRES, expiry.getEpochSecond());
        }
        url.query().clear();
        url.query().putAll(query);
        url.query()
                .put(
                        SIGNATURE,
                        signature(
                                writer.apply(url),
                                application.make(KeyRing.class).current()));
        return writer.apply(url);
    }

    /** Whether the request is signed for any of the addresses that it may have been sent to. */
    boolean verifies(Request request, List<String> addresses, List<String> ignored) {
        List<AppKey> keys = application.make(KeyRing.class).all();
        Map<String, @Nullable Object> query = FormData.parse(request.queryString(), InputLimits.DEFAULT);
        String signed = Arrays.stream(request.queryString().split("&", -1))
                .filter(pair -> !Str.before(pair, "=").equals(SIGNATURE) && !ignored.contains(Str.before(pair, "=")))
                .collect(Collectors.joining("&"));
        return isLive(query.get(EXPIRES))
                && addresses.stream()
                        .map(address -> signed.isEmpty() ? address : address + "?" + signed)
                        .anyMatch(url -> keys.stream()
                                .anyMatch(key -> Secrets.matches(signature(url, key), query.get(SIGNATURE))));
    }

    private boolean isLive(@Nullable Object expires) {
        return !PhpValues.isTruthy(expires)
                || application.clock().instant().getEpochSecond() <= InputFaults.leadingNumber(expires);
    }

    private static String signature(String url, AppKey key) {
        return Secrets.hmac("HmacSHA256", key.text().getBytes(UTF_8), url);
    }
}
