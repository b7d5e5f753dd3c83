package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.authorize;
import static io.github.laravelspring.Helpers.broadcast;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import com.example.helpdesk.live.ReplyPosted;
import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Reply;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Tag;
import com.example.helpdesk.models.Ticket;
import com.example.helpdesk.models.TicketFile;
import com.example.helpdesk.notifications.TicketAnswered;
import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.view.View;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;

/** The agents' pages, as a resource controller. */
class AgentTicketController {

    View index(Request request) {
        var tickets = Ticket.search(request.string("q").toString(), request.enumValue("status", Status.class))
                .paginate(12)
                .withQueryString();
        return view("agent.index", map("tickets", tickets, "statuses", Status.values()));
    }

    View show(Ticket ticket) {
        return view(
                "agent.show",
                map(
                        "ticket",
                        ticket.load("replies.agent", "tags", "files"),
                        "tags",
                        Tag.query().orderBy("name").get(),
                        "statuses",
                        Status.values()));
    }

    ResponseEntity<Resource> file(Ticket ticket, TicketFile file) {
        return file.download();
    }

    Response update(UpdateTicketRequest request, Ticket ticket) {
        DB.transaction(() -> {
            ticket.status = request.enumValue("status", Status.class);
            ticket.save();
            ticket.tags().sync(request.tagIds());
        });
        Ticket.forgetWaitingCount();
        return toRoute("agent.tickets.show", ticket).with("status", __("Ticket saved."));
    }

    Response reply(Request request, Ticket ticket) {
        request.validate(map("body", "required|string|max:5000"));
        Reply reply = ticket.reply(request.string("body").toString(), Auth.authenticate(Agent.class));
        broadcast(new ReplyPosted(ticket, reply));
        Notification.route("mail", ticket.email).notify(new TicketAnswered(ticket, reply));
        return toRoute("agent.tickets.show", ticket).with("status", __("Reply sent."));
    }

    Response destroy(Ticket ticket) {
        authorize("delete", ticket);
        ticket.delete();
        Ticket.forgetWaitingCount();
        return toRoute("agent.tickets.index").with("status", __("Ticket deleted."));
    }
}
