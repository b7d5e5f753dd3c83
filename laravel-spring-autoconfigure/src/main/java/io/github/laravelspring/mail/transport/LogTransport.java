package io.github.laravelspring.mail.transport;

import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.SentMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Writes messages to the log at the INFO level. Every line is indented, so that none can pass for a log entry. */
public final class LogTransport implements MailTransport {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private final Log log;

    public LogTransport(String logger) {
        this.log = LogFactory.getLog(logger);
    }

    @Override
    public SentMessage send(EmailMessage message) {
        List<String> lines = new ArrayList<>();
        addHeader(lines, "From", Stream.ofNullable(message.from()).toList());
        addHeader(lines, "To", message.to());
        addHeader(lines, "Cc", message.cc());
        addHeader(lines, "Bcc", message.bcc());
        addHeader(lines, "Reply-To", message.replyTo());
        addHeader(lines, "Subject", Stream.ofNullable(message.subject()).toList());
        addHeader(lines, "Attachments", message.attachments());
        lines.add("");
        String body = Objects.toString(message.text(), Objects.toString(message.html(), ""));
        lines.addAll(List.of(body.split("\\R")));
        log.info("Mail to " + join(message.recipients()) + indented(lines));
        return new SentMessage(message);
    }

    private static void addHeader(List<String> lines, String name, List<?> values) {
        if (!values.isEmpty()) {
            lines.add(name + ": " + join(values));
        }
    }

    private static String join(List<?> values) {
        return values.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    private static String indented(List<String> lines) {
        return lines.stream()
                .map(line -> System.lineSeparator() + "  | "
                        + UNPRINTABLE.matcher(line).replaceAll("?"))
                .collect(Collectors.joining());
    }
}
