package io.github.laravelspring.mail;

import io.github.laravelspring.support.Str;
import jakarta.activation.DataHandler;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns messages into MIME, for transports that send them whole. It needs {@code spring-boot-starter-mail}. */
public final class MimeMessages {

    private static final String CHARSET = "UTF-8";

    private MimeMessages() {}

    /** The result has a {@code Bcc} header, which SMTP leaves out and any other transport must. */
    public static MimeMessage of(EmailMessage message, Session session, Instant date) {
        MimeMessage mime = new IdentifiedMessage(session, message.headers().messageId());
        try {
            writeAddresses(mime, message, Boolean.parseBoolean(session.getProperty("mail.mime.allowutf8")));
            writeHeaders(mime, message);
            mime.setSentDate(Date.from(date));
            writeWithAttachments(mime, message);
            mime.saveChanges();
            return mime;
        } catch (MessagingException | UnsupportedEncodingException failure) {
            throw new MailTransportException("The message cannot be written as MIME: " + failure.getMessage(), failure);
        }
    }

    private static void writeAddresses(MimeMessage mime, EmailMessage message, boolean allowsUtf8)
            throws MessagingException, UnsupportedEncodingException {
        mime.addFrom(convert(Stream.ofNullable(message.from()).toList(), allowsUtf8));
        mime.setRecipients(RecipientType.TO, convert(message.to(), allowsUtf8));
        mime.setRecipients(RecipientType.CC, convert(message.cc(), allowsUtf8));
        mime.setRecipients(RecipientType.BCC, convert(message.bcc(), allowsUtf8));
        mime.setReplyTo(convert(message.replyTo(), allowsUtf8));
    }

    private static InternetAddress[] convert(List<Address> addresses, boolean allowsUtf8)
            throws UnsupportedEncodingException {
        List<InternetAddress> converted = new ArrayList<>();
        for (Address address : addresses) {
            String local = Str.beforeLast(address.address(), "@");
            if (!allowsUtf8 && !StandardCharsets.US_ASCII.newEncoder().canEncode(local)) {
                throw new MailTransportException(
                        address.address() + " is not ASCII before its @. If the SMTP server offers SMTPUTF8, set"
                                + " spring.mail.properties.mail.mime.allowutf8 to true.",
                        null);
            }
            String mailbox = local + "@" + IDN.toASCII(Str.afterLast(address.address(), "@"));
            converted.add(new InternetAddress(mailbox, address.name().isEmpty() ? null : address.name(), CHARSET));
        }
        return converted.toArray(InternetAddress[]::new);
    }

    private static void writeHeaders(MimeMessage mime, EmailMessage message)
            throws MessagingException, UnsupportedEncodingException {
        mime.setSubject(message.subject(), CHARSET);
        List<String> references = message.headers().references();
        if (!references.isEmpty()) {
            addHeader(mime, "References", "<" + String.join("> <", references) + ">");
        }
        for (Map.Entry<String, String> header : message.headers().text().entrySet()) {
            addHeader(mime, header.getKey(), header.getValue());
        }
        for (String tag : message.tags()) {
            addHeader(mime, "X-Tag", tag);
        }
        for (Map.Entry<String, String> entry : message.metadata().entrySet()) {
            addHeader(mime, "X-Metadata-" + entry.getKey(), entry.getValue());
        }
    }

    private static void addHeader(MimeMessage mime, String name, String value)
            throws MessagingException, UnsupportedEncodingException {
        mime.addHeader(name, MimeUtility.fold(name.length() + 2, MimeUtility.encodeText(value, CHARSET, null)));
    }

    private static void writeWithAttachments(MimePart part, EmailMessage message) throws MessagingException {
        if (message.attachments().isEmpty()) {
            writeAlternatives(part, message);
            return;
        }
        MimeMultipart mixed = new MimeMultipart("mixed");
        writeAlternatives(addPart(mixed), message);
        for (Attachment file : message.attachments()) {
            writeFile(addPart(mixed), file, Part.ATTACHMENT);
        }
        part.setContent(mixed);
    }

    private static void writeAlternatives(MimePart part, EmailMessage message) throws MessagingException {
        if (message.html() == null) {
            part.setText(Objects.toString(message.text(), ""), CHARSET);
        } else if (message.text() == null) {
            writeHtml(part, message);
        } else {
            MimeMultipart alternatives = new MimeMultipart("alternative");
            addPart(alternatives).setText(message.text(), CHARSET);
            writeHtml(addPart(alternatives), message);
            part.setContent(alternatives);
        }
    }

    private static void writeHtml(MimePart part, EmailMessage message) throws MessagingException {
        if (message.embedded().isEmpty()) {
            part.setText(message.html(), CHARSET, "html");
            return;
        }
        MimeMultipart related = new MimeMultipart("related");
        addPart(related).setText(message.html(), CHARSET, "html");
        for (Map.Entry<String, Attachment> image : message.embedded().entrySet()) {
            MimeBodyPart inline = addPart(related);
            writeFile(inline, image.getValue(), Part.INLINE);
            inline.setContentID("<" + image.getKey() + ">");
        }
        part.setContent(related);
    }

    /** Names are encoded here, because Jakarta Mail would use the platform's charset. Base64 keeps line endings. */
    private static void writeFile(MimeBodyPart part, Attachment file, String disposition) throws MessagingException {
        part.setDataHandler(new DataHandler(new ByteArrayDataSource(file.bytes(), file.mime())));
        ParameterList fileName = new ParameterList();
        fileName.set("filename", file.name(), CHARSET);
        part.setHeader("Content-Disposition", new ContentDisposition(disposition, fileName).toString());
        part.setHeader("Content-Type", file.mime());
        if (!new ContentType(file.mime()).match("message/*")) {
            part.setHeader("Content-Transfer-Encoding", "base64");
        }
    }

    private static MimeBodyPart addPart(MimeMultipart multipart) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        multipart.addBodyPart(part);
        return part;
    }

    /** Keeps its ID when it is saved, where Jakarta Mail would make one from the machine's name. */
    private static final class IdentifiedMessage extends MimeMessage {

        private final @Nullable String id;

        IdentifiedMessage(Session session, @Nullable String id) {
            super(session);
            this.id = id;
        }

        @Override
        protected void updateMessageID() throws MessagingException {
            if (id == null) {
                super.updateMessageID();
            } else {
                setHeader("Message-ID", "<" + id + ">");
            }
        }
    }
}
