package io.github.laravelspring.mail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Further headers of a message. Methods with arguments change this object and return it. */
public final class Headers {

    private static final Pattern RESERVED = Pattern.compile(
            "(?i)from|to|cc|bcc|reply-to|subject|message-id|references|mime-version|content-(type|transfer-encoding)");

    private final List<String> references = new ArrayList<>();
    private final Map<String, String> text = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
    private @Nullable String messageId;

    public Headers messageId(String id) {
        messageId = HeaderText.messageId(id);
        return this;
    }

    /** Without angle brackets. */
    public @Nullable String messageId() {
        return messageId;
    }

    /** Adds the IDs of earlier messages in the conversation. */
    public Headers references(List<String> ids) {
        ids.forEach(id -> references.add(HeaderText.messageId(id)));
        return this;
    }

    public List<String> references() {
        return List.copyOf(references);
    }

    /** Sets a header that has no method of its own. Line breaks in the value become spaces. */
    public Headers text(String name, String value) {
        Assert.isTrue(
                !RESERVED.matcher(name).matches(),
                () -> "The header " + name + " comes from the envelope, the content or its own method.");
        text.put(HeaderText.name(name), HeaderText.of(value));
        return this;
    }

    public Map<String, String> text() {
        return Collections.unmodifiableMap(text);
    }

    void merge(Headers other) {
        messageId = other.messageId != null ? other.messageId : messageId;
        references.addAll(other.references);
        text.putAll(other.text);
    }
}
