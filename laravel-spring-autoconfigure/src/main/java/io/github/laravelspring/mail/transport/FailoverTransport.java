package io.github.laravelspring.mail.transport;

import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.SentMessage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Tries transports in order until one takes the message. */
public final class FailoverTransport implements MailTransport {

    private static final Log LOG = LogFactory.getLog(FailoverTransport.class);

    private final Map<String, MailTransport> transports;

    /** Takes the transports, in order, by the names of their mailers. */
    public FailoverTransport(Map<String, MailTransport> transports) {
        this.transports = new LinkedHashMap<>(transports);
    }

    @Override
    public SentMessage send(EmailMessage message) {
        List<RuntimeException> failures = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Map.Entry<String, MailTransport> mailer : transports.entrySet()) {
            try {
                return mailer.getValue().send(message);
            } catch (RuntimeException failure) {
                LOG.warn("The mailer " + mailer.getKey() + " failed: " + failure.getMessage());
                failures.add(failure);
                reasons.add(mailer.getKey() + ": " + failure.getMessage());
            }
        }
        MailTransportException exhausted =
                new MailTransportException("Every mailer failed. " + String.join("; ", reasons), null);
        failures.forEach(exhausted::addSuppressed);
        throw exhausted;
    }
}
