package com.example.helpdesk.console;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.now;

import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Command;
import java.time.Duration;
import org.springframework.stereotype.Component;

@Component
class EscalateCommand extends Command {

    private static final Duration PATIENCE = Duration.ofHours(24);

    @Override
    public String signature() {
        return "tickets:escalate";
    }

    @Override
    public String description() {
        return "Escalate the tickets that have waited a day for an answer";
    }

    void handle() {
        int escalated = Ticket.query()
                .where("status", Status.OPEN)
                .where("updated_at", "<=", now().minus(PATIENCE))
                .update(map("status", Status.ESCALATED));
        info("Escalated: " + escalated);
    }
}
