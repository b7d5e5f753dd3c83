package com.example.helpdesk.notifications;
import java.util.List;
import org.springframework.mail.MailMessage;
import com.example.helpdesk.models.Reply;
import io.github.laravelspring.queue.ShouldQueue;
import com.example.helpdesk.models.Ticket;
import static io.github.laravelspring.Helpers.route;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.__;

public record TicketAnswered(Ticket ticket, Reply reply) implements Notification, ShouldQueue {

@Override public List<String> via(Object notifiable) { return List.of("mail"); }

@Override
public MailMessage toMail(Object notifiable) {
    return new MailMessage().subject(__("A reply to your ticket: :subject", map("subject", ticket.subject))).line(reply.body).action(__("View the ticket"), route("tickets.show", ticket));
}
}
