package com.example.helpdesk.notifications;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import java.util.Map;

/** Rings the agents' bell for a new ticket, or for a requester's reply. */
public record TicketNeedsAnswer(Ticket ticket, boolean reopened) implements Notification, ShouldQueue {

    public void sendToAgents() {
        Notification.send(Agent.query().get(), this);
    }

    @Override
    public List<String> via(Notifiable notifiable) {
        return List.of("database", "broadcast");
    }

    @Override
    public Map<String, ?> toArray(Notifiable notifiable) {
        return map("ticket", ticket.id, "subject", ticket.subject, "email", ticket.email, "reopened", reopened);
    }

    @Override
    public boolean deleteWhenMissingModels() {
        return true;
    }
}
