package com.example.helpdesk.notifications;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;

import com.example.helpdesk.models.Reply;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.notifications.MailMessage;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;

public record TicketAnswered(Ticket ticket, Reply reply) implements Notification, ShouldQueue {

    @Override
    public List<String> via(Notifiable notifiable) {
        return List.of("mail");
    }

    @Override
    public MailMessage toMail(Notifiable notifiable) {
        return new MailMessage()
                .subject(__("A reply to your ticket: :subject", map("subject", ticket.subject)))
                .line(reply.body)
                .action(__("View the ticket"), route("tickets.show", ticket));
    }
}
