package io.github.laravelspring.mail.transport;

import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.Attachment;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.Headers;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.SentMessage;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.ObjectUtils;
import tools.jackson.databind.json.JsonMapper;

/** Posts messages to Postmark's API, as JSON. */
public final class PostmarkTransport implements MailTransport {

    private static final int MAX_RECIPIENTS = 50;

    private final MailService postmark;
    private final String token;

    public PostmarkTransport(MailerSettings settings) {
        this.postmark = new MailService("Postmark", settings);
        this.token = postmark.required("token", settings.token());
    }

    @Override
    public SentMessage send(EmailMessage message) {
        if (message.recipients().size() > MAX_RECIPIENTS || message.tags().size() > 1) {
            throw new MailTransportException(
                    "Postmark takes " + MAX_RECIPIENTS + " recipients and one tag at most, and the message has "
                            + message.recipients().size() + " and "
                            + message.tags().size() + ".",
                    null);
        }
        byte[] body = JsonMapper.shared().writeValueAsBytes(bodyOf(message));
        String id = postmark.send(
                request -> request.withHeader("X-Postmark-Server-Token", token)
                        .withBody(body, MediaType.APPLICATION_JSON_VALUE)
                        .post(postmark.url("api.postmarkapp.com", "/email")),
                "MessageID");
        return new SentMessage(message, id);
    }

    private Map<String, @Nullable Object> bodyOf(EmailMessage message) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("From", mailboxes(Stream.ofNullable(message.from()).toList()));
        body.put("To", mailboxes(message.to()));
        body.put("Cc", mailboxes(message.cc()));
        body.put("Bcc", mailboxes(message.bcc()));
        body.put("ReplyTo", mailboxes(message.replyTo()));
        body.put("Subject", message.subject());
        body.put("HtmlBody", message.html());
        body.put("TextBody", message.text());
        body.put("Tag", message.tags().stream().findFirst().orElse(null));
        body.put("Metadata", message.metadata());
        body.put("Headers", headers(message.headers()));
        body.put("Attachments", attachments(message));
        body.put("MessageStream", postmark.settings().messageStreamId());
        body.values().removeIf(ObjectUtils::isEmpty);
        return body;
    }

    private static String mailboxes(List<Address> addresses) {
        return addresses.stream()
                .map(address -> address.name().isEmpty()
                        ? address.address()
                        : "\"" + address.name().replaceAll("[\"\\\\]", "\\\\$0") + "\" <" + address.address() + ">")
                .collect(Collectors.joining(", "));
    }

    private static List<Map<String, String>> headers(Headers headers) {
        Map<String, String> all = new LinkedHashMap<>(headers.text());
        Optional.ofNullable(headers.messageId()).ifPresent(id -> all.put("Message-ID", "<" + id + ">"));
        if (!headers.references().isEmpty()) {
            all.put("References", "<" + String.join("> <", headers.references()) + ">");
        }
        return all.entrySet().stream()
                .map(header -> Map.of("Name", header.getKey(), "Value", header.getValue()))
                .toList();
    }

    private static List<Map<String, String>> attachments(EmailMessage message) {
        List<Map<String, String>> files = new ArrayList<>();
        message.attachments().forEach(file -> files.add(described(file)));
        message.embedded().forEach((id, image) -> {
            Map<String, String> inline = described(image);
            inline.put("ContentID", "cid:" + id);
            files.add(inline);
        });
        return files;
    }

    private static Map<String, String> described(Attachment file) {
        return new HashMap<>(Map.of(
                "Name",
                file.name(),
                "ContentType",
                file.mime(),
                "Content",
                Base64.getEncoder().encodeToString(file.bytes())));
    }
}
