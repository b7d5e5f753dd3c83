package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.abortIf;
import static io.github.laravelspring.Helpers.broadcast;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import com.example.helpdesk.live.ReplyPosted;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import com.example.helpdesk.models.TicketFile;
import com.example.helpdesk.notifications.TicketNeedsAnswer;
import com.example.helpdesk.notifications.TicketReceived;
import com.example.helpdesk.webhook.AnnounceTicket;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.routing.RouteKey;
import io.github.laravelspring.routing.WithMiddleware;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.view.View;
import jakarta.validation.Valid;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** The requester's pages, as an ordinary Spring controller. */
@Controller
@WithMiddleware("web")
class TicketController {

    @GetMapping(path = "/tickets/create", name = "tickets.create")
    View create() {
        return view("tickets.create", map("waiting", Ticket.waitingCount()));
    }

    @PostMapping(path = "/tickets", name = "tickets.store")
    @WithMiddleware("throttle:30,1")
    Response store(Request request) {
        Map<String, Object> rules = new LinkedHashMap<>(Ticket.rules());
        rules.putAll(TicketFile.rules());
        var input = Arr.except(request.validate(rules), "files");
        var files = request.files("files").stream().map(TicketFile::store).toList();
        Ticket ticket = DB.transaction(() -> {
            Ticket created = Ticket.query().create(input);
            files.forEach(created.files()::create);
            return created;
        });
        Ticket.forgetWaitingCount();
        Notification.route("mail", ticket.email).notify(new TicketReceived(ticket));
        new TicketNeedsAnswer(ticket, false).sendToAgents();
        AnnounceTicket.dispatchIfWanted(ticket);
        return toRoute("tickets.show", ticket).with("status", __("Ticket received."));
    }

    @GetMapping(path = "/tickets/{ticket}", name = "tickets.show")
    View show(@RouteKey("token") Ticket ticket) {
        return view("tickets.show", map("ticket", ticket.load("replies.agent", "files")));
    }

    /** The ticket's secret address is what admits the requester. */
    @GetMapping(path = "/tickets/{ticket}/files/{file}", name = "tickets.file")
    ResponseEntity<Resource> file(@RouteKey("token") Ticket ticket, @PathVariable long file) {
        return ticket.files().query().findOrFail(file).download();
    }

    @PostMapping(path = "/tickets/{ticket}/replies", name = "tickets.reply")
    @WithMiddleware("throttle:30,1")
    Response reply(@RouteKey("token") Ticket ticket, @Valid ReplyForm form) {
        abortIf(ticket.status == Status.CLOSED, 403, __("This ticket is closed."));
        broadcast(new ReplyPosted(ticket, ticket.reply(form.body(), null)));
        new TicketNeedsAnswer(ticket, true).sendToAgents();
        return toRoute("tickets.show", ticket).with("status", __("Reply sent."));
    }
}
