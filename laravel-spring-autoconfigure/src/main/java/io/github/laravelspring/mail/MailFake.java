package io.github.laravelspring.mail;

import io.github.laravelspring.queue.DispatchOptions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records what every mailer is asked to send or queue. A condition gets the mailable and its complete envelope. */
public final class MailFake implements MailManager {

    private final MailManager real;
    private final Outbox sent = new Outbox("sent");
    private final Outbox queued = new Outbox("queued");

    MailFake(MailManager replaced) {
        this.real = replaced instanceof MailFake earlier ? earlier.real : replaced;
    }

    /** Oldest first. */
    public List<MailDelivery> sent() {
        return List.copyOf(sent.deliveries);
    }

    public List<MailDelivery> queued() {
        return List.copyOf(queued.deliveries);
    }

    @Override
    public @Nullable SentMessage deliver(MailDelivery delivery) {
        sent.deliveries.add(delivery);
        return null;
    }

    @Override
    public void queue(MailDelivery delivery, DispatchOptions placement) {
        queued.deliveries.add(delivery);
    }

    @Override
    public Mailer mailer(@Nullable String name) {
        return this;
    }

    @Override
    public MailTransport transport() {
        throw new IllegalStateException("Mail is faked, so it reaches no transport.");
    }

    @Override
    public void extend(String transport, Function<MailerSettings, ? extends MailTransport> factory) {
        real.extend(transport, factory);
    }

    @Override
    public void alwaysTo(Object recipients) {
        real.alwaysTo(recipients);
    }

    @Override
    public EmailMessage compose(MailDelivery delivery) {
        return real.compose(delivery);
    }

    void assertSent(Class<? extends Mailable> type, int times) {
        sent.check(sent.count(type, (mail, envelope) -> true) == times, times + " of", type);
    }

    <M extends Mailable> void assertSent(Class<M> type, BiPredicate<M, Envelope> condition) {
        sent.check(sent.count(type, condition) > 0, "a matching", type);
    }

    <M extends Mailable> void assertNotSent(Class<M> type, BiPredicate<M, Envelope> condition) {
        sent.check(sent.count(type, condition) == 0, "no matching", type);
    }

    void assertQueued(Class<? extends Mailable> type, int times) {
        queued.check(queued.count(type, (mail, envelope) -> true) == times, times + " of", type);
    }

    <M extends Mailable> void assertQueued(Class<M> type, BiPredicate<M, Envelope> condition) {
        queued.check(queued.count(type, condition) > 0, "a matching", type);
    }

    <M extends Mailable> void assertNotQueued(Class<M> type, BiPredicate<M, Envelope> condition) {
        queued.check(queued.count(type, condition) == 0, "no matching", type);
    }

    private final class Outbox {

        private final String verb;
        private final List<MailDelivery> deliveries = new CopyOnWriteArrayList<>();

        Outbox(String verb) {
            this.verb = verb;
        }

        <M extends Mailable> long count(Class<M> type, BiPredicate<M, Envelope> condition) {
            return deliveries.stream()
                    .filter(delivery -> type.isInstance(delivery.mailable()))
                    .filter(delivery -> condition.test(type.cast(delivery.mailable()), delivery.envelope()))
                    .count();
        }

        void check(boolean holds, String amount, Class<?> type) {
            if (!holds) {
                throw new AssertionError("Expected %s %s to be %s. Sent: %s. Queued: %s."
                        .formatted(amount, type.getSimpleName(), verb, sent.summary(), queued.summary()));
            }
        }

        List<String> summary() {
            return deliveries.stream()
                    .map(delivery -> delivery.mailable().getClass().getSimpleName() + " to "
                            + delivery.envelope().recipients())
                    .toList();
        }
    }
}
