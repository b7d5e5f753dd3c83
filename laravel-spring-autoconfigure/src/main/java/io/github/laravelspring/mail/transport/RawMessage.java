package io.github.laravelspring.mail.transport;

import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MimeMessages;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.core.io.ByteArrayResource;

/** A message as those transports take it that are told the recipients apart from its text, which names no blind copy. */
record RawMessage(List<String> recipients, ByteArrayResource source) {

    static RawMessage of(EmailMessage message, Instant date) {
        MimeMessage mime = MimeMessages.of(message, Session.getInstance(new Properties()), date);
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        try {
            mime.writeTo(source, new String[] {"Bcc"});
            return new RawMessage(
                    Stream.of(mime.getAllRecipients())
                            .map(address -> ((InternetAddress) address).getAddress())
                            .distinct()
                            .toList(),
                    new ByteArrayResource(withCrlf(source)));
        } catch (IOException | MessagingException failure) {
            throw new MailTransportException("The message cannot be written as MIME: " + failure.getMessage(), failure);
        }
    }

    /** Jakarta Mail leaves the line endings of ASCII text to its SMTP client, which these transports do not use. */
    private static byte[] withCrlf(ByteArrayOutputStream source) {
        return source.toString(StandardCharsets.ISO_8859_1)
                .replaceAll("\r\n?|\n", "\r\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
