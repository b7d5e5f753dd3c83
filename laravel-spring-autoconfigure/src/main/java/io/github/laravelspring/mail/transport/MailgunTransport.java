package io.github.laravelspring.mail.transport;

import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.PendingRequest;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.SentMessage;
import io.github.laravelspring.support.Str;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.multipart.MultipartHttpMessageConverter;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Posts whole MIME messages to Mailgun's API. */
public final class MailgunTransport implements MailTransport {

    private final MailService mailgun;
    private final String url;
    private final String secret;
    private final Clock clock;

    public MailgunTransport(MailerSettings settings, Clock clock) {
        this.mailgun = new MailService("Mailgun", settings);
        this.url = mailgun.url(
                "api.mailgun.net", "/v3/" + mailgun.required("domain", settings.domain()) + "/messages.mime");
        this.secret = mailgun.required("secret", settings.secret());
        this.clock = clock;
    }

    @Override
    public SentMessage send(EmailMessage message) {
        RawMessage raw = RawMessage.of(message, clock.instant());
        MultiValueMap<String, Object> form = new LinkedMultiValueMap<>();
        form.addAll("to", raw.recipients());
        form.addAll("o:tag", message.tags());
        message.metadata().forEach((key, value) -> form.add("v:" + key, value));
        form.add("message", new HttpEntity<>(raw.source(), filePart()));
        String id = mailgun.send(request -> post(request.withBasicAuth("api", secret), form), "id");
        return new SentMessage(message, Str.trim(id, "<>"));
    }

    /** Mailgun repeats a field's name for each value, where the HTTP client would number them as PHP does. */
    private ClientResponse post(PendingRequest request, MultiValueMap<String, Object> form) {
        HttpHeaders headers = new HttpHeaders();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            new MultipartHttpMessageConverter().write(form, MediaType.MULTIPART_FORM_DATA, new Buffer(headers, body));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return request.withBody(body.toByteArray(), String.valueOf(headers.getContentType()))
                .post(url);
    }

    private static HttpHeaders filePart() {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentDispositionFormData("message", "message.mime");
        return headers;
    }

    private record Buffer(HttpHeaders getHeaders, OutputStream getBody) implements HttpOutputMessage {}
}
