package com.example.helpdesk.notifications;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.notifications.MailMessage;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;

public record TicketReceived(Ticket ticket) implements Notification, ShouldQueue {

    @Override
    public List<String> via(Notifiable notifiable) {
        return List.of("mail");
    }

    @Override
    public MailMessage toMail(Notifiable notifiable) {
        return new MailMessage()
                .subject(__("We have your ticket: :subject", map("subject", ticket.subject)))
                .line(__("An agent will answer soon. Keep this link to yourself: it opens your ticket."))
                .action(__("View the ticket"), route("tickets.show", ticket));
    }
}
