package io.github.laravelspring.mail.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.mail.ArrayTransport;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.transport.FailoverTransport;
import io.github.laravelspring.mail.transport.LogTransport;
import io.github.laravelspring.mail.transport.MailgunTransport;
import io.github.laravelspring.mail.transport.PostmarkTransport;
import io.github.laravelspring.mail.transport.SendmailTransport;
import io.github.laravelspring.mail.transport.SesTransport;
import io.github.laravelspring.mail.transport.SmtpTransport;
import java.time.Clock;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** The transports of the configured mailers, each made at its first use. */
public final class MailerRegistry {

    private static final String FAILOVER = "failover";
    private static final String MAIL_CLASS = "org.springframework.mail.javamail.JavaMailSender";
    private static final String MIME_CLASS = "jakarta.mail.Session";
    private static final String MAIL_STARTER = "org.springframework.boot:spring-boot-starter-mail";

    private final DriverRegistry<MailerSettings, MailTransport> drivers = new DriverRegistry<>("mail transport");
    private final NamedInstances<MailerSettings, MailTransport> transports;

    public MailerRegistry(Application application, Map<String, MailerSettings> mailers) {
        this.transports = new NamedInstances<>("laravel.mail.mailers", mailers, this::create);
        Clock clock = application.clock();
        drivers.extend("log", settings -> new LogTransport(settings.channel()))
                .extend("array", settings -> new ArrayTransport())
                .extend("smtp", settings -> SmtpTransport.of(settings, application.context(), clock))
                .extend("sendmail", settings -> new SendmailTransport(settings.command(), settings.timeout(), clock))
                .extend("mailgun", settings -> new MailgunTransport(settings, clock))
                .extend("postmark", PostmarkTransport::new)
                .extend("ses", settings -> ses(settings, application))
                .extend(FAILOVER, this::failover)
                .requires("mailgun", MIME_CLASS, MAIL_STARTER)
                .requires(
                        "ses",
                        "software.amazon.awssdk.services.sesv2.SesV2Client",
                        "software.amazon.awssdk:sesv2 and " + MAIL_STARTER)
                .requires("smtp", MAIL_CLASS, MAIL_STARTER)
                .requires("sendmail", MIME_CLASS, MAIL_STARTER);
    }

    /** Makes the mailer's transport, which opens no connection, so that a mistake in its settings shows. */
    public MailTransport transport(String mailer) {
        return transports.get(mailer);
    }

    void requireMailer(String mailer) {
        transports.configuration(mailer);
    }

    void extend(String transport, Function<MailerSettings, ? extends MailTransport> factory) {
        drivers.extend(transport, factory);
    }

    private MailTransport create(String mailer, MailerSettings settings) {
        checkFailover(List.of(mailer));
        return drivers.create(Objects.requireNonNullElse(settings.transport(), mailer), settings);
    }

    private static MailTransport ses(MailerSettings settings, Application application) {
        if (!ClassUtils.isPresent(MIME_CLASS, null)) {
            throw new MisconfigurationException(
                    "The ses transport needs Jakarta Mail to write its messages.",
                    "Add " + MAIL_STARTER + " to the build.");
        }
        return SesTransport.of(settings, application);
    }

    private MailTransport failover(MailerSettings settings) {
        Map<String, MailTransport> members = new LinkedHashMap<>();
        settings.mailers().forEach(mailer -> members.put(mailer, transport(mailer)));
        return new FailoverTransport(members);
    }

    private void checkFailover(List<String> path) {
        String mailer = path.get(path.size() - 1);
        MailerSettings settings = transports.configuration(mailer);
        if (!Objects.requireNonNullElse(settings.transport(), mailer).equals(FAILOVER)) {
            return;
        }
        if (settings.mailers().isEmpty() || !Collections.disjoint(settings.mailers(), path)) {
            throw new MisconfigurationException(
                    "The failover mailer \"" + mailer + "\" lists no mailers, or one that leads back to it.",
                    "List other mailers in laravel.mail.mailers." + mailer + ".mailers.");
        }
        settings.mailers()
                .forEach(member -> checkFailover(
                        Stream.concat(path.stream(), Stream.of(member)).toList()));
    }
}
