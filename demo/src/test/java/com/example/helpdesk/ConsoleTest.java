package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.helpdesk.database.AgentFactory;
import com.example.helpdesk.database.TicketFactory;
import com.example.helpdesk.mail.DailyDigest;
import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.testing.Time;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@HelpdeskTest
class ConsoleTest {

    @Test
    void eachMorningTheAgentsAreMailedWhatIsWaiting() {
        Ticket.query().update(map("status", Status.CLOSED));
        Agent agent = new AgentFactory().create();
        Time.travelTo(Instant.parse("2031-03-03T06:59:00Z"));
        Ticket ticket = new TicketFactory().create(map("subject", "No [sound]"));
        Mail.fake();

        Schedule.runDue();
        Mail.assertNothingOutgoing();
        Time.travelTo(Instant.parse("2031-03-03T07:00:00Z"));
        Schedule.runDue();

        Mail.assertQueued(
                DailyDigest.class,
                (digest, envelope) -> envelope.hasTo(agent.email)
                        && digest.waiting() == 1
                        && digest.render().contains("No [sound]</a>")
                        && digest.render().contains("/agent/tickets/" + ticket.id));
    }

    @Test
    void noDigestGoesOutWhenNothingIsWaiting() {
        Ticket.query().update(map("status", Status.CLOSED));
        Mail.fake();

        Artisan.test("tickets:digest").expectsOutput("No ticket is waiting.").assertSuccessful();

        Mail.assertNothingOutgoing();
    }

    @Test
    void anAgentIsAddedByAnsweringQuestions() {
        Artisan.test("agent:add")
                .expectsQuestion("Name?", "Night shift")
                .expectsQuestion("Email address?", "night")
                .expectsQuestion("Email address?", "night@helpdesk.test")
                .expectsQuestion("Password?", "a long password")
                .expectsChoice("Role?", "lead", List.of("agent", "lead"))
                .expectsConfirmation("Add Night shift?", true)
                .assertSuccessful();

        Agent agent = Agent.query().where("email", "night@helpdesk.test").sole();
        assertThat(agent.lead).isTrue();
        assertThat(Hash.check("a long password", agent.password)).isTrue();
    }
}
