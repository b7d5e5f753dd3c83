package io.github.laravelspring.mail.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.Content;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewFactory;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Renders mailables into messages. */
public final class MailComposer {

    private static final Map<String, String> MARKDOWN_LIBRARIES = Map.of(
            "org.commonmark.ext.gfm.tables.TablesExtension", "org.commonmark:commonmark-ext-gfm-tables",
            "org.jsoup.Jsoup", "org.jsoup:jsoup");

    private final Application application;
    private final MailThemes themes;
    private final Address from;
    private final List<Address> replyTo;

    /** Takes the addresses for messages that name none of their own. */
    public MailComposer(Application application, MailThemes themes, Address from, List<Address> replyTo) {
        this.application = application;
        this.themes = themes;
        this.from = from;
        this.replyTo = replyTo;
    }

    EmailMessage compose(MailDelivery delivery) {
        return Locales.within(
                application,
                delivery.locale(),
                () -> delivery.toMessage(message -> {
                    addDefaults(message);
                    addBodies(message, delivery.mailable());
                }));
    }

    private void addDefaults(EmailMessage message) {
        if (message.from() == null) {
            message.from(from);
        }
        if (message.replyTo().isEmpty()) {
            message.replyTo(replyTo);
        }
    }

    private void addBodies(EmailMessage message, Mailable mailable) {
        Content content = mailable.content();
        Map<String, @Nullable Object> data = Members.toMap(mailable);
        data.putAll(content.data());
        data.putIfAbsent("message", message);
        Content.Body html = content.html();
        if (html != null) {
            message.html(renderHtml(html, data, mailable.theme()));
        }
        if (content.plain() != null) {
            message.text(renderText(content.plain(), data));
        } else if (html != null && html.kind() == Content.Kind.MARKDOWN) {
            message.text(renderText(html, data));
        }
    }

    private String renderHtml(Content.Body body, Map<String, ?> data, @Nullable String theme) {
        return switch (body.kind()) {
            case LITERAL -> body.source();
            case VIEW -> view(body, data).usingFolder("mail", "html").render();
            case MARKDOWN -> {
                requireMarkdownLibraries();
                yield MarkdownBodies.html(view(body, data), themes.load(theme));
            }
        };
    }

    private String renderText(Content.Body body, Map<String, ?> data) {
        return switch (body.kind()) {
            case LITERAL -> body.source();
            case VIEW ->
                view(body, data)
                        .usingFolder("mail", "text")
                        .escapingWith(UnaryOperator.identity())
                        .render();
            case MARKDOWN -> {
                requireMarkdownLibraries();
                yield MarkdownBodies.text(view(body, data));
            }
        };
    }

    private View view(Content.Body body, Map<String, ?> data) {
        return application.make(ViewFactory.class).make(body.source(), data);
    }

    private void requireMarkdownLibraries() {
        MARKDOWN_LIBRARIES.forEach((className, coordinates) -> {
            if (!ClassUtils.isPresent(className, application.context().getClassLoader())) {
                throw new MisconfigurationException(
                        "Markdown mail needs a dependency that is not on the class path.",
                        "Add " + coordinates + " to the build.");
            }
        });
    }
}
