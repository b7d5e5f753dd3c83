package com.example.helpdesk.webhook;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.log.Log;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;

/** Posts a new ticket to the webhook. It is a job, so a dead webhook delays no request and is tried again. */
public record AnnounceTicket(Ticket ticket) implements ShouldQueue {

    private static final String URL_PROPERTY = "helpdesk.webhook-url";

    public static void dispatchIfWanted(Ticket ticket) {
        if (!webhookUrl().isEmpty()) {
            Bus.dispatch(new AnnounceTicket(ticket));
        }
    }

    void handle() {
        Http.timeout(Duration.ofSeconds(10))
                .post(
                        webhookUrl(),
                        map(
                                "event",
                                "ticket.created",
                                "id",
                                ticket.id,
                                "subject",
                                ticket.subject,
                                "url",
                                route("agent.tickets.show", ticket)))
                .throwIfFailed();
        Log.info("Announced ticket {ticket}.", map("ticket", ticket.id));
    }

    private static String webhookUrl() {
        return Config.string(URL_PROPERTY, "");
    }
}
