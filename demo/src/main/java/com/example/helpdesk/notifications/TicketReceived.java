package com.example.helpdesk.notifications;
import java.util.List;
import org.springframework.mail.MailMessage;
import io.github.laravelspring.queue.ShouldQueue;
import com.example.helpdesk.models.Ticket;
import static io.github.laravelspring.Helpers.route;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.__;

public record TicketReceived(Ticket ticket) implements Notification, ShouldQueue {

@Override public List<String> via(Object notifiable) { return List.of("mail"); }

@Override
public MailMessage toMail(Object notifiable) {
    return new MailMessage().subject(__("We have your ticket: :subject", map("subject", ticket.subject)))
        .line(__("An agent will answer soon. Keep this link to yourself: it opens your ticket."))
        .action(__("View the ticket"), route("tickets.show", ticket));
}
}
