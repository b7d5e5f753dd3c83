package io.github.laravelspring.mail;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * Where a message's bodies come from. Immutable.
 *
 * @param html the HTML body; from a Markdown template, also the plain one unless that is given
 * @param plain the plain-text body
 * @param data variables for the templates, beside the mailable's own
 */
@CheckReturnValue
public record Content(@Nullable Body html, @Nullable Body plain, Map<String, ?> data) {

    /** How a body's source is read. */
    public enum Kind {
        VIEW,
        MARKDOWN,
        LITERAL
    }

    /** A template's name, or the finished body. */
    public record Body(Kind kind, String source) {}

    public Content {
        Assert.isTrue(html != null || plain != null, "A message needs an HTML body or a plain one.");
        data = Collections.unmodifiableMap(new LinkedHashMap<>(data));
    }

    /** HTML from a Blade or Thymeleaf template. */
    public static Content view(String name) {
        return new Content(new Body(Kind.VIEW, name), null, Map.of());
    }

    /** The same as {@link #view}. */
    public static Content html(String name) {
        return view(name);
    }

    /** HTML and plain text from one Markdown template. */
    public static Content markdown(String name) {
        return new Content(new Body(Kind.MARKDOWN, name), null, Map.of());
    }

    /** Plain text alone, from a template. */
    public static Content text(String name) {
        return new Content(null, new Body(Kind.VIEW, name), Map.of());
    }

    public static Content htmlString(String html) {
        return new Content(new Body(Kind.LITERAL, html), null, Map.of());
    }

    public static Content textString(String text) {
        return new Content(null, new Body(Kind.LITERAL, text), Map.of());
    }

    /** Adds the template of the plain-text body. */
    public Content withText(String name) {
        return new Content(html, new Body(Kind.VIEW, name), data);
    }

    public Content with(String key, @Nullable Object value) {
        return with(Collections.singletonMap(key, value));
    }

    public Content with(Map<String, ?> values) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(data);
        all.putAll(values);
        return new Content(html, plain, all);
    }
}
