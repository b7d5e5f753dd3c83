package io.github.laravelspring.mail.transport;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.ConnectionException;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.httpclient.PendingRequest;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The web API of a mail provider. Redirects are not followed, and nothing is sent twice. */
record MailService(String name, MailerSettings settings) {

    private static final int TOO_MANY_REQUESTS = 429;
    private static final Duration DEFAULT_PAUSE = Duration.ofSeconds(10);
    private static final int MAX_QUOTED_LENGTH = 300;

    /** The endpoint may be a host alone, as Laravel's settings have it. */
    String url(String defaultHost, String path) {
        String endpoint = Str.chopEnd(requireNonNullElse(settings.endpoint(), defaultHost), "/");
        return (endpoint.contains("://") ? endpoint : "https://" + endpoint) + path;
    }

    String required(String setting, @Nullable String value) {
        if (!StringUtils.hasText(value)) {
            throw new MisconfigurationException(
                    "A " + name + " mailer has no " + setting + ".",
                    "Set its " + setting + " under laravel.mail.mailers.");
        }
        return value;
    }

    /** Gives the provider's id for the message, which is in this field of a successful answer. */
    String send(Function<PendingRequest, ClientResponse> request, String idField) {
        ClientResponse response;
        try {
            response = request.apply(
                    Http.timeout(settings.timeout()).withoutRedirecting().acceptJson());
        } catch (ConnectionException failure) {
            throw new MailTransportException(name + " could not be reached: " + failure.getMessage(), failure);
        }
        String id = response.successful() ? field(response, idField) : "";
        if (id.isEmpty()) {
            throw new MailTransportException(
                    name + " refused the message with status " + response.status() + ": "
                            + Str.squish(Str.limit(response.body(), MAX_QUOTED_LENGTH)),
                    response.status() == TOO_MANY_REQUESTS ? pauseOf(response) : null,
                    null);
        }
        return id;
    }

    private static String field(ClientResponse response, String field) {
        try {
            return JsonMapper.shared().readTree(response.body()).path(field).asString("");
        } catch (JacksonException malformed) {
            return "";
        }
    }

    private static Duration pauseOf(ClientResponse response) {
        String seconds = String.valueOf(response.header(HttpHeaders.RETRY_AFTER));
        return seconds.matches("\\d{1,6}") ? Duration.ofSeconds(Long.parseLong(seconds)) : DEFAULT_PAUSE;
    }
}
