package com.example.helpdesk.live;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Reply;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.PrivateChannel;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import java.util.List;
import java.util.Map;

/** Shows a reply on every page that has its ticket open. */
public record ReplyPosted(Ticket ticket, Reply reply) implements ShouldBroadcast {

    /** The requester has no account, so their channel is named after the secret that also opens their page. */
    @Override
    public List<Channel> broadcastOn() {
        return List.of(new Channel("requester." + ticket.token), new PrivateChannel("tickets." + ticket.id));
    }

    @Override
    public String broadcastAs() {
        return "reply.posted";
    }

    @Override
    public Map<String, ?> broadcastWith() {
        Agent agent = reply.agent().get();
        return map(
                "id",
                reply.id,
                "author",
                agent == null ? ticket.email : agent.name,
                "fromAgent",
                agent != null,
                "body",
                reply.body,
                "status",
                ticket.status.name());
    }
}
