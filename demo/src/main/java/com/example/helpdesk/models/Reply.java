package com.example.helpdesk.models;

import io.github.laravelspring.eloquent.BelongsTo;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.attributes.Fillable;
import java.time.Instant;

@Fillable({"body", "agent_id"})
public class Reply extends Model<Reply> {

    public Long id;
    public Long ticketId;
    public Long agentId;
    public String body;
    public Instant createdAt;
    public Instant updatedAt;

    /** None for a reply from the person who asked. */
    public BelongsTo<Agent> agent() {
        return belongsTo(Agent.class);
    }
}
