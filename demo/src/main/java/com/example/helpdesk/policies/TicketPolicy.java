package com.example.helpdesk.policies;

import static io.github.laravelspring.Helpers.__;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.auth.GateResponse;

/** Found by its name. */
public class TicketPolicy {

    boolean update(Agent agent, Ticket ticket) {
        return agent.lead || ticket.status != Status.CLOSED;
    }

    GateResponse delete(Agent agent, Ticket ticket) {
        return agent.lead ? GateResponse.allow() : GateResponse.deny(__("Only a lead can delete tickets."));
    }
}
