package io.github.laravelspring.mail.autoconfigure;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.MailerSettings;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.util.StringUtils;

/**
 * What Laravel keeps in {@code config/mail.php}. The SMTP server is Spring's, in {@code spring.mail}.
 *
 * @param enabled whether to provide mail
 * @param defaultMailer the mailer that is used when none is named
 * @param mailers further mailers, and settings for those that are named after a built-in transport
 * @param from the sender of messages that name none; by default hello@example.com, under the application's name
 * @param replyTo where replies go, for messages that do not say
 * @param to the only recipient of all mail, for development
 * @param markdown the look of Markdown mail
 */
@ConfigurationProperties("laravel.mail")
public record LaravelMailProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("log") String defaultMailer,
        @DefaultValue Map<String, MailerSettings> mailers,
        @DefaultValue Mailbox from,
        @DefaultValue Mailbox replyTo,
        @DefaultValue Mailbox to,
        @DefaultValue Markdown markdown) {

    /**
     * A configured address.
     *
     * @param address the email address
     * @param name the name that is shown with it
     */
    public record Mailbox(
            @Nullable String address, @Nullable String name) {

        Optional<Address> toAddress(String property, String defaultName) {
            try {
                return Optional.ofNullable(address)
                        .filter(StringUtils::hasText)
                        .map(text -> new Address(text, Objects.requireNonNullElse(name, defaultName)));
            } catch (IllegalArgumentException malformed) {
                throw new MisconfigurationException(
                        String.valueOf(malformed.getMessage()),
                        "Correct laravel.mail." + property + ".address.",
                        malformed);
            }
        }
    }

    /**
     * The look of Markdown mail.
     *
     * @param theme a style sheet in views/vendor/mail/html/themes, without ".css"
     */
    public record Markdown(@DefaultValue("default") String theme) {}
}
