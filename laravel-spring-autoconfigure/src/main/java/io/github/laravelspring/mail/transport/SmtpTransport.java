package io.github.laravelspring.mail.transport;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.MimeMessages;
import io.github.laravelspring.mail.SentMessage;
import jakarta.mail.Session;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** Sends through a Spring {@link JavaMailSender}. */
public final class SmtpTransport implements MailTransport {

    private final JavaMailSender sender;
    private final Clock clock;

    public SmtpTransport(JavaMailSender sender, Clock clock) {
        this.sender = sender;
        this.clock = clock;
    }

    /** Uses the mailer's own host if it has one, and else the application's sender. */
    public static MailTransport of(MailerSettings settings, BeanFactory beans, Clock clock) {
        JavaMailSender sender = settings.host() != null
                ? ownSender(settings, beans)
                : beans.getBeanProvider(JavaMailSender.class).getIfUnique();
        if (sender == null) {
            throw new MisconfigurationException(
                    "The smtp transport has no server, or several JavaMailSender beans to choose from.",
                    "Set spring.mail.host or the mailer's own host, or mark one bean @Primary.");
        }
        return new SmtpTransport(withTimeout(sender, settings.timeout()), clock);
    }

    @Override
    public SentMessage send(EmailMessage message) {
        Session session =
                sender instanceof JavaMailSenderImpl plain ? plain.getSession() : Session.getInstance(new Properties());
        try {
            sender.send(MimeMessages.of(message, session, clock.instant()));
            return new SentMessage(message);
        } catch (MailException failure) {
            throw new MailTransportException(
                    "The SMTP server did not take the message: " + failure.getMessage(), failure);
        }
    }

    private static JavaMailSender ownSender(MailerSettings settings, BeanFactory beans) {
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setHost(settings.host());
        sender.setPort(settings.port());
        sender.setUsername(settings.username());
        sender.setPassword(settings.password());
        Properties properties = sender.getJavaMailProperties();
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        if (settings.sslBundle() != null) {
            SSLContext trust = beans.getBean(SslBundles.class)
                    .getBundle(settings.sslBundle())
                    .createSslContext();
            properties.put("mail.smtp.ssl.socketFactory", trust.getSocketFactory());
            properties.setProperty("mail.smtp.socketFactory.fallback", "false");
        }
        if (settings.encryption() == MailerSettings.Encryption.SSL) {
            properties.setProperty("mail.smtp.ssl.enable", "true");
        } else if (settings.encryption() == MailerSettings.Encryption.TLS) {
            properties.setProperty("mail.smtp.starttls.enable", "true");
            properties.setProperty("mail.smtp.starttls.required", "true");
        }
        return sender;
    }

    /**
     * Jakarta Mail waits for ever by default, which would hold a worker and defeat failover. A plain sender is copied,
     * so that the application's own use of it stays as it is.
     */
    private static JavaMailSender withTimeout(JavaMailSender sender, Duration timeout) {
        if (sender.getClass() != JavaMailSenderImpl.class || ((JavaMailSenderImpl) sender).getHost() == null) {
            return sender;
        }
        JavaMailSenderImpl original = (JavaMailSenderImpl) sender;
        JavaMailSenderImpl copy = new JavaMailSenderImpl();
        copy.setProtocol(original.getProtocol());
        copy.setHost(original.getHost());
        copy.setPort(original.getPort());
        copy.setUsername(original.getUsername());
        copy.setPassword(original.getPassword());
        Properties properties = copy.getJavaMailProperties();
        String protocol = Objects.requireNonNullElse(original.getProtocol(), JavaMailSenderImpl.DEFAULT_PROTOCOL);
        for (String name : List.of("connectiontimeout", "timeout", "writetimeout")) {
            properties.setProperty("mail." + protocol + "." + name, String.valueOf(timeout.toMillis()));
        }
        properties.putAll(original.getSession().getProperties());
        return copy;
    }
}
