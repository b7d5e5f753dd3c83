package io.github.laravelspring.support;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;

/** Trusted markup. Never make one from text that a user wrote. */
public record HtmlString(@JsonValue String html) implements Htmlable, Serializable {

    @Override
    public String toHtml() {
        return html;
    }

    public boolean isEmpty() {
        return html.isEmpty();
    }

    public boolean isNotEmpty() {
        return !html.isEmpty();
    }

    @Override
    public String toString() {
        return html;
    }
}
