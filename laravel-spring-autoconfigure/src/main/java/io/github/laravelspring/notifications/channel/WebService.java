package io.github.laravelspring.notifications.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.notifications.NotificationChannelException;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;

/** Posts to a service whose URL may be a secret, and so appears in no message. Redirects are not followed. */
final class WebService {

    private static final int MAX_REPLY_BYTES = 1_000_000;
    private static final int MAX_QUOTED_LENGTH = 200;
    private static final int TOO_MANY_REQUESTS = 429;

    private final String name;
    private final RestClient client;

    WebService(String name, Duration timeout) {
        this.name = name;
        JdkClientHttpRequestFactory requests = new JdkClientHttpRequestFactory(HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .build());
        requests.setReadTimeout(timeout);
        this.client = RestClient.builder().requestFactory(requests).build();
    }

    /** Gives the body of a successful reply. */
    String post(URI url, String contentType, Object body) {
        try {
            return client.post()
                    .uri(url)
                    .header(HttpHeaders.CONTENT_TYPE, contentType)
                    .body(body)
                    .exchangeForRequiredValue((request, response) -> read(response));
        } catch (ResourceAccessException failure) {
            throw new NotificationChannelException(
                    name + " could not be reached at " + url.getHost() + ": " + failure.getCause(),
                    null,
                    failure.getCause());
        }
    }

    static String quote(String reply) {
        return Str.limit(reply, MAX_QUOTED_LENGTH).replaceAll("\\p{Cc}+", " ");
    }

    private String read(ClientHttpResponse response) throws IOException {
        String body = new String(response.getBody().readNBytes(MAX_REPLY_BYTES), UTF_8);
        if (response.getStatusCode().is2xxSuccessful()) {
            return body;
        }
        int status = response.getStatusCode().value();
        throw new NotificationChannelException(
                name + " refused the notification with status " + status + ": " + quote(body),
                status == TOO_MANY_REQUESTS ? retryAfter(response.getHeaders()) : null,
                null);
    }

    private static Duration retryAfter(HttpHeaders headers) {
        String seconds = Objects.toString(headers.getFirst(HttpHeaders.RETRY_AFTER), "");
        return Duration.ofSeconds(seconds.matches("\\d{1,6}") ? Long.parseLong(seconds) : 1);
    }
}
