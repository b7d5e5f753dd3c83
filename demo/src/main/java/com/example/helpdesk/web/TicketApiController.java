package com.example.helpdesk.web;

import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.pagination.LengthAwarePaginator;

class TicketApiController {

    LengthAwarePaginator<Ticket> index(Request request) {
        return Ticket.search(request.string("q").toString(), request.enumValue("status", Status.class))
                .paginate(20)
                .withQueryString();
    }

    Ticket show(Ticket ticket) {
        return ticket.load("replies", "tags");
    }
}
