package io.github.laravelspring.notifications;

import io.github.laravelspring.mail.AbstractEnvelope;
import io.github.laravelspring.mail.Attachable;
import io.github.laravelspring.mail.Attachment;
import io.github.laravelspring.mail.Content;
import io.github.laravelspring.mail.Envelope;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.support.Htmlable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A notification's mail, built from a greeting, lines and a button, or from a template. Text is shown as it is, except
 * for a line given as {@link Htmlable}. Methods with arguments change this object and return it.
 */
public final class MailMessage extends AbstractEnvelope<MailMessage> implements Mailable {

    private final List<Object> introLines = new ArrayList<>();
    private final List<Object> outroLines = new ArrayList<>();
    private final List<Attachable> attachments = new ArrayList<>();
    private Content content = Content.markdown("notifications::email");
    private String level = "info";
    private @Nullable String greeting;
    private @Nullable String salutation;
    private @Nullable String actionText;
    private @Nullable String actionUrl;
    private @Nullable String theme;
    private @Nullable String mailer;

    public MailMessage success() {
        level = "success";
        return this;
    }

    public MailMessage error() {
        level = "error";
        return this;
    }

    public MailMessage greeting(String text) {
        greeting = text;
        return this;
    }

    public MailMessage salutation(String text) {
        salutation = text;
        return this;
    }

    /** Adds a paragraph: above the button, or below it once there is one. Null adds nothing. */
    public MailMessage line(@Nullable String text) {
        return text == null ? this : addLine(text);
    }

    /** Adds a paragraph of trusted Markdown or HTML. */
    public MailMessage line(Htmlable markup) {
        return addLine(markup);
    }

    public MailMessage lineIf(boolean condition, @Nullable String text) {
        return condition ? line(text) : this;
    }

    public MailMessage lines(Iterable<String> texts) {
        texts.forEach(this::line);
        return this;
    }

    public MailMessage action(String text, String url) {
        actionText = text;
        actionUrl = url;
        return this;
    }

    /** Uses a template of your own, which also gets the greeting, the lines and the action. */
    public MailMessage content(Content templates) {
        content = templates;
        return this;
    }

    public MailMessage view(String name, Map<String, ?> data) {
        return content(Content.view(name).with(data));
    }

    public MailMessage view(String htmlView, String textView, Map<String, ?> data) {
        return content(Content.view(htmlView).withText(textView).with(data));
    }

    public MailMessage markdown(String name, Map<String, ?> data) {
        return content(Content.markdown(name).with(data));
    }

    public MailMessage theme(String name) {
        theme = name;
        return this;
    }

    @Override
    public @Nullable String theme() {
        return theme;
    }

    public MailMessage mailer(String name) {
        mailer = name;
        return this;
    }

    /** Null for the default mailer. */
    public @Nullable String mailer() {
        return mailer;
    }

    public MailMessage attach(Attachable file) {
        attachments.add(file);
        return this;
    }

    public MailMessage attach(Path file) {
        return attach(Attachment.fromPath(file));
    }

    public MailMessage attachFromStorage(String path) {
        return attach(Attachment.fromStorage(path));
    }

    public MailMessage attachMany(Iterable<? extends Attachable> files) {
        files.forEach(this::attach);
        return this;
    }

    public MailMessage attachData(byte[] data, String name) {
        return attach(Attachment.fromData(data, name));
    }

    @Override
    public List<Attachable> attachments() {
        return List.copyOf(attachments);
    }

    @Override
    public Envelope envelope() {
        return new Envelope().merge(this);
    }

    @Override
    public Content content() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("level", level);
        data.put("subject", subject());
        data.put("greeting", greeting);
        data.put("salutation", salutation);
        data.put("introLines", List.copyOf(introLines));
        data.put("outroLines", List.copyOf(outroLines));
        data.put("actionText", actionText);
        data.put("actionUrl", actionUrl);
        data.put("displayableActionUrl", actionUrl == null ? null : actionUrl.replaceFirst("^(mailto|tel):", ""));
        return content.with(data).with(content.data());
    }

    private MailMessage addLine(Object line) {
        (actionUrl == null ? introLines : outroLines).add(line);
        return this;
    }
}
