package io.github.laravelspring.mail;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import java.time.Duration;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of the {@link MailManager}. Its assertions need {@link #fake()} first. */
public final class Mail {

    private Mail() {}

    public static Mailer mailer() {
        return manager().mailer(null);
    }

    public static Mailer mailer(String name) {
        return manager().mailer(name);
    }

    @CheckReturnValue
    public static PendingMail to(Object recipients) {
        return manager().to(recipients);
    }

    @CheckReturnValue
    public static PendingMail cc(Object recipients) {
        return manager().cc(recipients);
    }

    @CheckReturnValue
    public static PendingMail bcc(Object recipients) {
        return manager().bcc(recipients);
    }

    public static @Nullable SentMessage send(Mailable mailable) {
        return manager().send(mailable);
    }

    public static void queue(Mailable mailable) {
        manager().queue(mailable);
    }

    public static void later(Duration delay, Mailable mailable) {
        manager().later(delay, mailable);
    }

    /** Sends plain text now: {@code Mail.raw(report, mail -> mail.to(address).subject("Report"))}. */
    public static @Nullable SentMessage raw(String text, Consumer<Envelope> addressing) {
        return manager().raw(text, addressing);
    }

    public static @Nullable SentMessage html(String html, Consumer<Envelope> addressing) {
        return manager().html(html, addressing);
    }

    public static void alwaysTo(Object recipients) {
        manager().alwaysTo(recipients);
    }

    public static void extend(String transport, Function<MailerSettings, ? extends MailTransport> factory) {
        manager().extend(transport, factory);
    }

    /** Records mail in place of sending or queueing it, until the current test ends. */
    public static MailFake fake() {
        MailFake fake = new MailFake(manager());
        App.swap(MailManager.class, fake);
        App.swap(Mailer.class, fake);
        return fake;
    }

    public static void assertSent(Class<? extends Mailable> type) {
        faked().assertSent(type, (mail, envelope) -> true);
    }

    public static void assertSent(Class<? extends Mailable> type, int times) {
        faked().assertSent(type, times);
    }

    public static <M extends Mailable> void assertSent(Class<M> type, BiPredicate<M, Envelope> condition) {
        faked().assertSent(type, condition);
    }

    public static void assertNotSent(Class<? extends Mailable> type) {
        faked().assertSent(type, 0);
    }

    public static <M extends Mailable> void assertNotSent(Class<M> type, BiPredicate<M, Envelope> condition) {
        faked().assertNotSent(type, condition);
    }

    public static void assertNothingSent() {
        assertNotSent(Mailable.class);
    }

    public static void assertQueued(Class<? extends Mailable> type) {
        faked().assertQueued(type, (mail, envelope) -> true);
    }

    public static void assertQueued(Class<? extends Mailable> type, int times) {
        faked().assertQueued(type, times);
    }

    public static <M extends Mailable> void assertQueued(Class<M> type, BiPredicate<M, Envelope> condition) {
        faked().assertQueued(type, condition);
    }

    public static void assertNotQueued(Class<? extends Mailable> type) {
        faked().assertQueued(type, 0);
    }

    public static <M extends Mailable> void assertNotQueued(Class<M> type, BiPredicate<M, Envelope> condition) {
        faked().assertNotQueued(type, condition);
    }

    public static void assertNothingQueued() {
        assertNotQueued(Mailable.class);
    }

    public static void assertNotOutgoing(Class<? extends Mailable> type) {
        assertNotOutgoing(type, (mail, envelope) -> true);
    }

    public static <M extends Mailable> void assertNotOutgoing(Class<M> type, BiPredicate<M, Envelope> condition) {
        assertNotSent(type, condition);
        assertNotQueued(type, condition);
    }

    public static void assertNothingOutgoing() {
        assertNotOutgoing(Mailable.class);
    }

    private static MailManager manager() {
        return Facade.root(MailManager.class);
    }

    private static MailFake faked() {
        if (manager() instanceof MailFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Mail.fake() before the code whose mail is to be checked.");
    }
}
