package io.github.laravelspring.mail.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.Mailer;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.MessageSending;
import io.github.laravelspring.mail.MessageSent;
import io.github.laravelspring.mail.SentMessage;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.support.Str;
import java.net.IDN;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Takes a mailable through rendering, the events and a transport. */
public final class DefaultMailManager implements MailManager {

    private final Application application;
    private final MailerRegistry registry;
    private final MailComposer composer;
    private final Mailer defaultMailer;
    private volatile List<Address> onlyRecipients = List.of();

    public DefaultMailManager(
            Application application, MailerRegistry registry, MailComposer composer, String defaultMailer) {
        this.application = application;
        this.registry = registry;
        this.composer = composer;
        this.defaultMailer = new NamedMailer(defaultMailer, null);
    }

    @Override
    public Mailer mailer(@Nullable String name) {
        if (name == null) {
            return defaultMailer;
        }
        registry.requireMailer(name);
        return new NamedMailer(name, name);
    }

    @Override
    public void extend(String transport, Function<MailerSettings, ? extends MailTransport> factory) {
        registry.extend(transport, factory);
    }

    @Override
    public void alwaysTo(Object recipients) {
        onlyRecipients = Address.listOf(recipients);
    }

    @Override
    public EmailMessage compose(MailDelivery delivery) {
        return composer.compose(delivery);
    }

    @Override
    public @Nullable SentMessage deliver(MailDelivery delivery) {
        return defaultMailer.deliver(delivery);
    }

    @Override
    public void queue(MailDelivery delivery, DispatchOptions placement) {
        defaultMailer.queue(delivery, placement);
    }

    @Override
    public MailTransport transport() {
        return defaultMailer.transport();
    }

    /** This follows the listeners, so that none of them can get a message past {@code alwaysTo}. */
    private void finish(EmailMessage message) {
        Assert.state(
                !message.recipients().isEmpty(),
                () -> "The mail \"" + message.subject() + "\" has no recipient. Give it one with Mail.to().");
        List<Address> only = onlyRecipients;
        if (!only.isEmpty()) {
            message.withoutRecipients().to(only);
        }
        if (message.headers().messageId() == null) {
            String domain = Str.afterLast(Objects.requireNonNull(message.from()).address(), "@");
            message.headers().messageId(UUID.randomUUID() + "@" + IDN.toASCII(domain));
        }
    }

    private final class NamedMailer implements Mailer {

        private final String name;

        /** Null for the default mailer, so that a worker uses its own default. */
        private final @Nullable String queuedName;

        NamedMailer(String name, @Nullable String queuedName) {
            this.name = name;
            this.queuedName = queuedName;
        }

        @Override
        public @Nullable SentMessage deliver(MailDelivery delivery) {
            MessageSending sending = new MessageSending(name, compose(delivery));
            application.context().publishEvent(sending);
            if (sending.isCancelled()) {
                return null;
            }
            finish(sending.message());
            SentMessage sent = transport().send(sending.message());
            application.context().publishEvent(new MessageSent(name, sent));
            return sent;
        }

        @Override
        public void queue(MailDelivery delivery, DispatchOptions placement) {
            application.make(JobDispatcher.class).with(placement).dispatch(new SendQueuedMail(queuedName, delivery));
        }

        @Override
        public MailTransport transport() {
            return registry.transport(name);
        }
    }
}
