package io.github.laravelspring.mail;

import io.github.laravelspring.foundation.Swappable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The configured mailers. As a {@link Mailer}, it is the default one. */
@Swappable
public interface MailManager extends Mailer {

    /** Null names the default mailer. */
    Mailer mailer(@Nullable String name);

    /** Registers a transport, which a mailer of {@code laravel.mail.mailers} can then name. */
    void extend(String transport, Function<MailerSettings, ? extends MailTransport> factory);

    /** From now on, every mailer sends to these recipients alone, without copies. */
    void alwaysTo(Object recipients);

    /** Renders a message without sending it. */
    EmailMessage compose(MailDelivery delivery);
}
