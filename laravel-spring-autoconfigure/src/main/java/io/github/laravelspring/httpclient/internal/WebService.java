package io.github.laravelspring.httpclient.internal;

import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.ConnectionException;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.httpclient.PendingRequest;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A provider's web API, called through {@link Http} so that its fakes and proxies apply. Redirects are not followed,
 * nothing is sent twice, and the URL, which may be a secret, appears in no message.
 *
 * @param defaultPause how long to wait when the service limits its rate and does not say
 */
public record WebService(String name, Duration timeout, Duration defaultPause, FailureFactory failures) {

    private static final int TOO_MANY_REQUESTS = 429;
    private static final int MAX_QUOTED_LENGTH = 300;

    /** Gives a successful response. A refusal's message names the subject, such as "the message". */
    public ClientResponse send(String subject, Function<PendingRequest, ClientResponse> request) {
        ClientResponse response;
        try {
            response = request.apply(Http.timeout(timeout).withoutRedirecting());
        } catch (ConnectionException failure) {
            throw failures.create(name + " could not be reached: " + failure.getMessage(), null, failure);
        }
        if (!response.successful()) {
            throw refusal(subject, response);
        }
        return response;
    }

    public RuntimeException refusal(String subject, ClientResponse response) {
        return failures.create(
                name + " refused " + subject + " with status " + response.status() + ": " + quote(response.body()),
                response.status() == TOO_MANY_REQUESTS ? pauseOf(response) : null,
                null);
    }

    /** The start of a reply, on one line. */
    public static String quote(String reply) {
        return Str.squish(Str.limit(reply, MAX_QUOTED_LENGTH).replaceAll("\\p{Cc}+", " "));
    }

    private Duration pauseOf(ClientResponse response) {
        String seconds = String.valueOf(response.header(HttpHeaders.RETRY_AFTER));
        return seconds.matches("\\d{1,6}") ? Duration.ofSeconds(Long.parseLong(seconds)) : defaultPause;
    }

    /** Makes the calling component's exception. */
    @FunctionalInterface
    public interface FailureFactory {

        RuntimeException create(String message, @Nullable Duration retryAfter, @Nullable Throwable cause);
    }
}
