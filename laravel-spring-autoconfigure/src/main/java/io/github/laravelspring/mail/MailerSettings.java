package io.github.laravelspring.mail;

import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * One mailer of {@code laravel.mail.mailers}.
 *
 * @param transport "log", "array", "smtp", "sendmail", "mailgun", "postmark", "ses", "failover" or a registered one; by
 *     default, the mailer's name
 * @param channel for log: the logger's name
 * @param host for smtp: a server of this mailer's own, in place of the one in spring.mail
 * @param port for smtp: the port of that host
 * @param username for smtp: the account at that host
 * @param password for smtp: that account's password
 * @param encryption for smtp: how the connection to that host is protected
 * @param sslBundle for smtp: the name of the SSL bundle that trusts that host; by default, the JVM's authorities
 * @param domain for mailgun: the sending domain
 * @param secret for mailgun: the API key
 * @param token for postmark: the server's token
 * @param messageStreamId for postmark: the message stream, if not the default one
 * @param endpoint for mailgun and postmark: the API's host or URL, such as api.eu.mailgun.net
 * @param timeout how long to wait for an answer
 * @param command for sendmail: the program and its first arguments
 * @param mailers for failover: the mailers to try, in order
 * @param options for ses: further fields of its request; for a registered transport: whatever it needs
 */
public record MailerSettings(
        @Nullable String transport,
        @DefaultValue("laravel.mail") String channel,
        @Nullable String host,
        @DefaultValue("587") int port,
        @Nullable String username,
        @Nullable String password,
        @DefaultValue("tls") Encryption encryption,
        @Nullable String sslBundle,
        @Nullable String domain,
        @Nullable String secret,
        @Nullable String token,
        @Nullable String messageStreamId,
        @Nullable String endpoint,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("/usr/sbin/sendmail") List<String> command,
        @DefaultValue List<String> mailers,
        @DefaultValue Map<String, String> options) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public MailerSettings {}

    /** How an SMTP connection is protected. */
    public enum Encryption {
        /** STARTTLS, which the server must offer. */
        TLS,
        /** TLS from the first byte, usually on port 465. */
        SSL,
        NONE
    }

    /** Leaves the secrets out. */
    @Override
    public String toString() {
        return "MailerSettings[transport=" + transport + ", host=" + host + "]";
    }
}
