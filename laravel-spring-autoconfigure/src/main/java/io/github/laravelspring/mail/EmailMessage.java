package io.github.laravelspring.mail;

import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.DigestUtils;

/** A rendered message, as a transport gets it. Templates know it as {@code $message}. Not thread-safe. */
public final class EmailMessage extends AbstractEnvelope<EmailMessage> {

    private final Headers headers = new Headers();
    private final List<Attachment> attachments = new ArrayList<>();
    private final Map<String, Attachment> embedded = new LinkedHashMap<>();
    private @Nullable String html;
    private @Nullable String text;

    public EmailMessage html(String body) {
        html = body;
        return this;
    }

    public @Nullable String html() {
        return html;
    }

    public EmailMessage text(String body) {
        text = body;
        return this;
    }

    public @Nullable String text() {
        return text;
    }

    /** The message's own headers, which can be changed. */
    public Headers headers() {
        return headers;
    }

    public EmailMessage attach(Attachable file) {
        attachments.add(file.toMailAttachment().loaded());
        return this;
    }

    public List<Attachment> attachments() {
        return List.copyOf(attachments);
    }

    /** Includes an image, and gives the URL by which the HTML body shows it. */
    public String embed(Attachable image) {
        Attachment file = image.toMailAttachment().loaded();
        String id = DigestUtils.md5DigestAsHex(file.bytes()) + "@inline";
        embedded.putIfAbsent(id, file);
        return "cid:" + id;
    }

    /** Takes a file's path, or a {@code classpath:} location. */
    public String embed(String path) {
        return embed(
                path.startsWith("classpath:")
                        ? Attachment.fromResource(new ClassPathResource(Str.after(path, ":")))
                        : Attachment.fromPath(path));
    }

    public String embedData(byte[] data, String name) {
        return embed(Attachment.fromData(data, name));
    }

    public String embedData(byte[] data, String name, String mime) {
        return embed(Attachment.fromData(data, name).withMime(mime));
    }

    /** The inline images by their content IDs. */
    public Map<String, Attachment> embedded() {
        return Collections.unmodifiableMap(embedded);
    }

    /** A page that needs nothing but a browser: the HTML with its images as data URLs, or else the escaped text. */
    String toPage() {
        if (html == null) {
            return "<pre style=\"white-space: pre-wrap\">" + PhpHtml.escape(Objects.toString(text, ""), true)
                    + "</pre>";
        }
        String page = html;
        for (Map.Entry<String, Attachment> image : embedded.entrySet()) {
            String data = Base64.getEncoder().encodeToString(image.getValue().bytes());
            page = page.replace(
                    "cid:" + image.getKey(), "data:" + image.getValue().mime() + ";base64," + data);
        }
        return page;
    }
}
