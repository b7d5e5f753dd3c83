package com.example.helpdesk.console;

import static io.github.laravelspring.Helpers.now;

import com.example.helpdesk.mail.DailyDigest;
import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.Isolatable;
import io.github.laravelspring.mail.Mail;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class DigestCommand extends Command implements Isolatable {

    private static final int MOST_LISTED = 10;

    @Override
    public String signature() {
        return "tickets:digest";
    }

    @Override
    public String description() {
        return "Mail each agent the tickets that have waited longest";
    }

    void handle() {
        long waiting = Ticket.query().scope(Ticket::waiting).count();
        if (waiting == 0) {
            info("No ticket is waiting.");
            return;
        }
        long opened = Ticket.query()
                .where("created_at", ">=", now().minus(Duration.ofDays(1)))
                .count();
        List<Ticket> oldest = Ticket.query()
                .scope(Ticket::waiting)
                .oldest("updated_at")
                .limit(MOST_LISTED)
                .get();
        DailyDigest digest = new DailyDigest(waiting, opened, oldest);
        withProgressBar(Agent.query().get(), agent -> Mail.to(agent.email).queue(digest));
    }
}
