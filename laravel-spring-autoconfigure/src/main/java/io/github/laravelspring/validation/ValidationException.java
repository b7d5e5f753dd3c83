package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.validation.internal.MessageLines;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Input failed validation. In a request it becomes a redirect with the errors, or a JSON reply. */
public final class ValidationException extends RuntimeException {

    private final MessageBag errors;
    private int status = 422;
    private String errorBag = "default";
    private @Nullable String redirectTo;

    public ValidationException(MessageBag errors) {
        super(summarize(errors));
        this.errors = errors;
    }

    /** For a failure found by hand. Each value is one message or a list of them. */
    public static ValidationException withMessages(Map<String, ?> messages) {
        return new ValidationException(MessageBag.of(messages));
    }

    public MessageBag errors() {
        return errors;
    }

    public int status() {
        return status;
    }

    public ValidationException status(int status) {
        this.status = status;
        return this;
    }

    public String errorBag() {
        return errorBag;
    }

    public ValidationException errorBag(String name) {
        this.errorBag = name;
        return this;
    }

    /** Where to send the browser, or null for the previous page. */
    public @Nullable String redirectTo() {
        return redirectTo;
    }

    public ValidationException redirectTo(String url) {
        this.redirectTo = url;
        return this;
    }

    /** The first message and the number of others. An app translates the additions in its JSON language files. */
    private static String summarize(MessageBag errors) {
        if (errors.isEmpty()) {
            return translate("The given data was invalid.", 0);
        }
        int others = errors.count() - 1;
        if (others == 0) {
            return errors.first();
        }
        return errors.first() + " "
                + translate(others == 1 ? "(and :count more error)" : "(and :count more errors)", others);
    }

    private static String translate(String key, int count) {
        return App.find()
                .flatMap(application -> application.find(MessageLines.class))
                .map(lines -> lines.translate(key, Map.of("count", count), null))
                .orElseGet(() -> key.replace(":count", Integer.toString(count)));
    }
}
