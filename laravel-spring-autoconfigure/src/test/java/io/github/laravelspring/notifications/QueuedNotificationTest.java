package io.github.laravelspring.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.mail.MailApp;
import io.github.laravelspring.mail.fixtures.OrderShipped;
import io.github.laravelspring.mail.fixtures.QueuedGreeting;
import io.github.laravelspring.notifications.fixtures.Account;
import io.github.laravelspring.notifications.fixtures.Contact;
import io.github.laravelspring.notifications.fixtures.InvoicePaid;
import io.github.laravelspring.notifications.fixtures.Member;
import io.github.laravelspring.notifications.fixtures.QueuedReminder;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.Queue;
import io.github.laravelspring.queue.QueueFake;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OwnServer;
import io.github.laravelspring.testsupport.TestDatabase;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.jpa.HibernatePersistenceConfiguration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class QueuedNotificationTest {

    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final String WORKER = "laravel.queue.workers.default.sleep=10ms";

    @AutoClose
    private ConfigurableApplicationContext context;

    @Test
    void eachRecipientAndChannelIsOneJobInItsOwnPlace() {
        start();
        List<Member> members = List.of(Member.create("ada@example.com"), Member.create("bo@example.com"));
        QueuedReminder reminder =
                new QueuedReminder(List.of("mail", "database"), Map.of("mail", "letters"), Map.of("mail", MINUTE));
        Notification.send(members, reminder);
        assertThat(Queue.size("letters")).isEqualTo(2);
        assertThat(Queue.size("default")).isEqualTo(2);
        assertThat(MailApp.messages()).isEmpty();

        QueueFake queue = Queue.fake();
        members.get(0).notify(reminder);
        Notification.onQueue("urgent")
                .delay(Map.of("database", MINUTE.multipliedBy(2)))
                .send(members.get(0), reminder);
        Mail.to("ada@example.com").onConnection("sync").onQueue("bulk").later(MINUTE, new OrderShipped(1, "Ada"));
        assertThat(queue.dispatches())
                .extracting(JobDispatch::connection, JobDispatch::queue, JobDispatch::delay)
                .containsExactly(
                        tuple(null, "letters", MINUTE),
                        tuple(null, null, Duration.ZERO),
                        tuple(null, "urgent", MINUTE),
                        tuple(null, "urgent", MINUTE.multipliedBy(2)),
                        tuple("sync", "bulk", MINUTE));
    }

    @Test
    void aDelayCanEndAtATime() {
        start();
        QueueFake queue = Queue.fake();
        TravellingClock clock = (TravellingClock) App.current().clock();
        clock.freezeAt(clock.instant());

        Notification.delay(clock.instant().plus(MINUTE)).send(new Contact(1, null, null), new QueuedReminder("mail"));

        assertThat(queue.dispatches()).extracting(JobDispatch::delay).containsExactly(MINUTE);
    }

    @Test
    void aWorkerDeliversToEveryKindOfRecipientButNotAfterARollback() {
        start(WORKER);
        QueuedReminder reminder = new QueuedReminder("mail");
        assertThatIllegalStateException()
                .isThrownBy(() -> DB.transaction(() -> {
                    Notification.route("mail", "never@example.com").notify(reminder);
                    throw new IllegalStateException("Roll back");
                }));
        Notification.route("mail", new Address("guest@example.com", "Guest")).notify(reminder);
        Notification.send(
                List.of(Member.create("model@example.com"), new Contact(1, "record@example.com", "zh_TW")), reminder);
        new Account(1L, "entity@example.com").notify(reminder);
        Mail.to("mailable@example.com").queue(new OrderShipped(7, "Ada"));

        eventually(() -> assertThat(MailApp.messages())
                .extracting(message -> message.to().get(0) + " "
                        + message.text().lines().findFirst().orElseThrow())
                .containsExactly(
                        "Guest <guest@example.com> # Hello",
                        "model@example.com # Hello",
                        "record@example.com # 您好",
                        "entity@example.com # Hello",
                        "mailable@example.com Order 7 for Ada"));
    }

    @Test
    void aLazyEntityIsTheRecipientThatItStandsFor() {
        start(WORKER);
        HibernatePersistenceConfiguration jpa = new HibernatePersistenceConfiguration("accounts")
                .managedClass(Account.class)
                .property("jakarta.persistence.nonJtaDataSource", context.getBean(DataSource.class))
                .property("hibernate.hbm2ddl.auto", "create-only");
        try (SessionFactory sessions = jpa.createEntityManagerFactory()) {
            Account account = new Account(9L, "lazy@example.com");
            sessions.inTransaction(session -> session.persist(account));
            sessions.inSession(
                    session -> session.getReference(Account.class, 9L).notify(new QueuedReminder("database", "mail")));
            eventually(() -> assertThat(MailApp.onlyMessage().hasTo(account)).isTrue());
            assertThat(DatabaseNotification.of(account).count()).isOne();
        }
    }

    @Test
    void withSmtpDownOnlyTheMailIsRetriedAndFails() {
        start(
                WORKER,
                "laravel.mail.default=smtp",
                "laravel.mail.mailers.smtp.host=127.0.0.1",
                "laravel.mail.mailers.smtp.port=" + OwnServer.freePort());
        AtomicInteger attempts = new AtomicInteger();
        AtomicInteger pages = new AtomicInteger();
        Queue.before(event -> attempts.incrementAndGet());
        Notification.extend("pager", (notifiable, notification, id) -> pages.incrementAndGet());
        Member ada = Member.create("ada@example.com");
        ada.notify(new QueuedReminder("pager", "mail", "database"));
        Mail.to(ada).send(new QueuedGreeting());

        eventually(() -> assertThat(context.getBean(FailedJobs.class).all())
                .hasSize(2)
                .allMatch(job -> job.exception().contains("The SMTP server did not take the message")));
        assertThat(attempts).hasValue(1 + 3 + 1 + 3);
        assertThat(pages).hasValue(1);
        assertThat(ada.notifications().count()).isOne();
    }

    @Test
    void aRateLimitPostponesTheNextAttempt() throws IOException {
        start(WORKER);
        try (FakeService slack = new FakeService()) {
            slack.answer(429, "rate_limited", Map.of("Retry-After", "600"));
            long soon = Instant.now().plusSeconds(500).getEpochSecond();
            Notification.route("slack", slack.url()).notify(new QueuedReminder("slack"));
            eventually(() -> assertThat(
                            DB.table("jobs").where("available_at", ">", soon).count())
                    .isOne());
            assertThat(slack.bodies).hasSize(1);
        }
    }

    @Test
    void theDatabaseChannelNamesItsMissingTable() {
        start("laravel.notifications.database.create-table=false");
        assertThatThrownBy(() -> new Contact(1, null, null).notify(new InvoicePaid("x", "database")))
                .hasMessageContaining("laravel.notifications.database.create-table");
    }

    private void start(String... settings) {
        String[] common = {
            "laravel.queue.default=database",
            "laravel.database.migrations.on-startup=true",
            "laravel.notifications.database.create-table=true"
        };
        String[] all = Stream.of(TestDatabase.H2.create(), MailApp.SETTINGS, common, settings)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        context = DatabaseApp.start(all, MailApp.Components.class);
        Member.createTable();
    }

    private static void eventually(Runnable assertion) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(20))
                .atMost(MINUTE)
                .untilAsserted(assertion::run);
    }
}
