package com.example.helpdesk.web;
import io.github.laravelspring.pagination.LengthAwarePaginator;
import io.github.laravelspring.http.Request;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;

class TicketApiController {

LengthAwarePaginator<Ticket> index(Request request) { return Ticket.search(request.string("q").toString(), request.enumValue("status", Status.class)).paginate(20).withQueryString(); }

Ticket show(Ticket ticket) { return ticket.load("replies", "tags"); }
}
