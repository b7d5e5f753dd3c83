package io.github.laravelspring.mail.transport;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.PendingRequest;
import io.github.laravelspring.httpclient.internal.WebService;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The web API of a mail provider. */
record MailService(String name, MailerSettings settings) {

    private static final String SUBJECT = "the message";
    private static final Duration DEFAULT_PAUSE = Duration.ofSeconds(10);

    /** The endpoint may be a host alone, as Laravel's settings have it. */
    String url(String defaultHost, String path) {
        String endpoint = Str.chopEnd(requireNonNullElse(settings.endpoint(), defaultHost), "/");
        return (endpoint.contains("://") ? endpoint : "https://" + endpoint) + path;
    }

    /** A secret that is read from a file often ends in a line break, which is dropped. */
    String required(String setting, @Nullable String value) {
        if (!StringUtils.hasText(value)) {
            throw new MisconfigurationException(
                    "A " + name + " mailer has no " + setting + ".",
                    "Set its " + setting + " under laravel.mail.mailers.");
        }
        String stripped = value.strip();
        if (stripped.chars().anyMatch(Character::isISOControl)) {
            throw new MisconfigurationException(
                    "The " + setting + " of a " + name + " mailer has a line break or another control character.",
                    "Correct its " + setting + " under laravel.mail.mailers.");
        }
        return stripped;
    }

    /** Gives the provider's id for the message, which is in this field of a successful answer. */
    String send(Function<PendingRequest, ClientResponse> request, String idField) {
        WebService service = new WebService(name, settings.timeout(), DEFAULT_PAUSE, MailTransportException::new);
        ClientResponse response = service.send(SUBJECT, pending -> request.apply(pending.acceptJson()));
        String id = field(response, idField);
        if (id.isEmpty()) {
            throw service.refusal(SUBJECT, response);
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
}
