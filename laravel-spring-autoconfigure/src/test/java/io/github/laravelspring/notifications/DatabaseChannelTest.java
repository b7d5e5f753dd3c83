package io.github.laravelspring.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.mail.MailApp;
import io.github.laravelspring.notifications.fixtures.Account;
import io.github.laravelspring.notifications.fixtures.Contact;
import io.github.laravelspring.notifications.fixtures.InvoicePaid;
import io.github.laravelspring.notifications.fixtures.Member;
import io.github.laravelspring.notifications.fixtures.QueuedReminder;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import io.github.laravelspring.view.Blade;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;

class DatabaseChannelTest extends OnEveryDatabase {

    @Override
    protected Class<?>[] configurations() {
        return new Class<?>[] {MailApp.Components.class};
    }

    @Override
    protected String[] settings() {
        return StringUtils.addStringToArray(MailApp.SETTINGS, "laravel.notifications.database.create-table=true");
    }

    @Override
    protected void prepareDatabase() {
        Member.createTable();
        context.getBean("laravelNotificationTables", ComponentTables.class)
                .tables()
                .forEach(table -> Schema.create(table.name(), table.definition()));
    }

    @Test
    void aModelReadsItsNotificationsNewestFirst() {
        Member ada = Member.create("ada@example.com");
        Stream.of("first", "第二", "third").forEach(note -> ada.notify(new InvoicePaid(note, "database")));
        Member.create("bo@example.com").notify(new InvoicePaid("other", "database"));

        assertThat(ada.notifications().all())
                .extracting(row -> row.data.get("note"))
                .containsExactly("third", "第二", "first");
        DatabaseNotification newest = ada.notifications().all().get(0);
        assertThat(newest.type).isEqualTo(InvoicePaid.class.getName());
        assertThat(ada.is(newest.notifiable().get())).isTrue();

        newest.markAsRead();
        Member counted = Model.query(Member.class)
                .withCount("unreadNotifications")
                .with("readNotifications")
                .findOrFail(ada.id);
        assertThat(counted.countOf("unreadNotifications")).isEqualTo(2);
        assertThat(Blade.render(
                        "{{ $user->unreadNotifications->count() }} {{ $user->readNotifications[0]->data['note'] }}",
                        Map.of("user", counted)))
                .isEqualTo("2 third");

        DatabaseNotification.markAllAsRead(ada);
        assertThat(ada.unreadNotifications().count()).isZero();
        newest.markAsUnread();
        assertThat(ada.unreadNotifications().count()).isOne();
        ada.notifications().query().delete();
        assertThat(DatabaseNotification.of(ada).count()).isZero();
    }

    @Test
    void aRecordAndAnEntityOfOneIdKeepTheirOwn() {
        Contact contact = new Contact(5, null, null);
        Account account = new Account(5L, "a@example.com");
        contact.notify(new InvoicePaid("record", "database"));
        account.notify(new QueuedReminder("database"));
        assertThat(DatabaseNotification.unreadOf(contact).get())
                .singleElement()
                .extracting(row -> row.data)
                .hasToString("{note=record}");
        assertThat(DatabaseNotification.of(account).get())
                .singleElement()
                .extracting(row -> row.data)
                .hasToString("{due=3}");
    }

    @Test
    void aRepeatedDeliveryStoresOneRow() {
        Contact contact = new Contact(6, null, null);
        NotificationDelivery delivery =
                new NotificationDelivery(UUID.randomUUID(), contact, new InvoicePaid("x"), List.of("database"), null);
        context.getBean(Notifier.class).deliver(delivery);
        context.getBean(Notifier.class).deliver(delivery);
        assertThat(DatabaseNotification.of(contact).count()).isOne();
    }

    @Test
    void aRecipientNeedsAnId() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Member().notify(new InvoicePaid("x", "database")))
                .withMessageContaining("Save it first");
    }
}
