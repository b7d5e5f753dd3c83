package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.helpdesk.database.TicketFactory;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.testing.TestClient;
import io.github.laravelspring.testing.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HelpdeskTest
class RequesterPagesTest {

    @Autowired
    TestClient client;

    @Test
    void cardNumbersAreRefused() {
        client.post("/tickets", map("subject", "Refund", "email", "a@example.com", "body", "Use 4111 1111 1111 1111"))
                .assertInvalid("body");
        client.post("/tickets", map("subject", "Refund", "email", "a@example.com", "body", "Order 4111 1111 1111 1112"))
                .assertValid();
    }

    @Test
    void aReplyIsValidatedAndReopensTheTicket() {
        Ticket ticket = new TicketFactory().create(map("status", Status.ANSWERED));
        client.post(route("tickets.reply", ticket), map("body", " ")).assertInvalid("body");
        client.post(route("tickets.reply", ticket), map("body", "Still broken"))
                .followRedirects()
                .assertSee("Still broken", "Open");
    }

    @Test
    void theScheduleEscalatesWhatHasWaitedADay() {
        Time.travelTo(Instant.parse("2031-03-03T09:00:00Z"));
        Ticket waiting = new TicketFactory().create();
        Ticket answered = new TicketFactory().create(map("status", Status.ANSWERED));
        Time.travel(Duration.ofHours(24));
        Ticket recent = new TicketFactory().create();

        assertThat(Schedule.runDue()).allMatch(TaskRun::successful);
        assertThat(Stream.of(waiting, answered, recent).map(ticket -> ticket.refresh().status))
                .containsExactly(Status.ESCALATED, Status.ANSWERED, Status.OPEN);
    }

    @Test
    void bothEnginesFollowTheChosenLanguage() {
        client.get("/status").assertSee("How we are doing", "New ticket");
        client.from("/status").post("/locale/zh_TW").followRedirects().assertSee("處理現況", "建立工單");
        client.from("/tickets/create").post("/tickets").followRedirects().assertSee("需要什麼協助？", "主旨");
    }

    @Test
    void everyTemplateCompiles() {
        CommandResult check = Artisan.call("view:cache");
        assertThat(check.exitCode()).as(check.errorOutput()).isZero();
    }
}
