package com.example.helpdesk.live;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.routing.Routes;
import org.springframework.stereotype.Component;

/** An agent's own channel, which rings the bell, needs no callback. */
@Component
class HelpdeskChannels implements Routes {

    @Override
    public void define() {
        Broadcast.routes();
        Broadcast.channel("tickets.{ticket}", (Agent agent, Ticket ticket) -> true);
    }
}
