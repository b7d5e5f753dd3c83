package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;

import com.example.helpdesk.database.AgentFactory;
import com.example.helpdesk.database.TicketFactory;
import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Tag;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.testing.TestClient;
import io.github.laravelspring.testing.Time;
import io.github.laravelspring.testing.database.DatabaseAssertions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HelpdeskTest
class AgentPagesTest {

    @Autowired
    TestClient client;

    @Test
    void theListIsSearchedAndPaginated() {
        new TicketFactory().count(13).create(map("subject", "Printer jam"));
        new TicketFactory().create(map("subject", "Lost invoice"));

        client.get("/agent/tickets").assertRedirectToRoute("login");
        client.actingAs(new AgentFactory().create())
                .get("/agent/tickets?q=PRINTER")
                .assertOk()
                .assertSee("Printer jam", "q=PRINTER&page=2")
                .assertDontSee("Lost invoice");
    }

    @Test
    void loginIsThrottled() {
        Agent agent = new AgentFactory().create();
        for (int attempt = 0; attempt < 5; attempt++) {
            client.from("/login")
                    .post("/login", map("email", agent.email, "password", "wrong"))
                    .assertRedirect("/login")
                    .assertInvalid("email");
        }
        client.post("/login", map("email", agent.email, "password", "password")).assertTooManyRequests();

        Time.travel(Duration.ofMinutes(1));
        client.post("/login", map("email", agent.email, "password", "password"))
                .assertRedirectToRoute("agent.tickets.index");
    }

    @Test
    void theFormRequestValidatesAndThePolicyDecides() {
        Ticket ticket = new TicketFactory().create();
        Tag tag = Tag.query().create(map("name", "hardware"));
        String url = route("agent.tickets.update", ticket);
        client.actingAs(new AgentFactory().create());

        client.put(url, map("status", "LOST", "tags", List.of(tag.id + 1))).assertInvalid("status", "tags.0");
        client.put(url, map("status", "CLOSED", "tags", List.of(tag.id))).assertRedirect(url);
        DatabaseAssertions.assertDatabaseHas("tag_ticket", map("ticket_id", ticket.id, "tag_id", tag.id));

        client.put(url, map("status", "OPEN")).assertForbidden();
        client.delete(url).assertForbidden().assertSee("Only a lead");
        client.actingAs(new AgentFactory().lead().create()).delete(url).assertRedirectToRoute("agent.tickets.index");
        client.get(route("tickets.show", ticket)).assertNotFound();
    }

    @Test
    void theApiNeedsAToken() {
        Ticket ticket = new TicketFactory().create();
        client.getJson("/api/tickets").assertUnauthorized();

        String token = Artisan.call("agent:token", new AgentFactory().create().email)
                .output()
                .strip();
        client.withToken(token)
                .getJson("/api/tickets")
                .assertJsonPath("total", 1)
                .assertJsonPath("data.0.subject", ticket.subject)
                .assertJsonMissingPath("data.0.token");
        client.getJson("/api/tickets/" + ticket.id).assertJsonCount(0, "replies");
    }
}
