package com.example.helpdesk.console;
import io.github.laravelspring.console.Command;
import org.springframework.stereotype.Component;
import java.time.Duration;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.now;

@Component
class EscalateCommand extends Command {

private static final Duration PATIENCE = Duration.ofHours(24);

@Override public String signature() { return "tickets:escalate"; }

@Override public String description() { return "Escalate the tickets that have waited a day for an answer"; }

void handle() {
    int escalated = Ticket.query().where("status", Status.OPEN).where("updated_at", "<=", now().minus(PATIENCE)).update(map("status", Status.ESCALATED));
    info("Escalated: " + escalated);
}
}
