package com.example.helpdesk.database;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.now;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.models.Tag;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.database.migration.Seeder;
import io.github.laravelspring.foundation.App;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

public class DatabaseSeeder extends Seeder {

    private static final int TICKETS = 34;

    @Override
    public void run() {
        List<Tag> tags = Stream.of("billing", "bug", "question", "urgent")
                .map(name -> Tag.query().create(map("name", name)))
                .toList();
        if (!App.isLocal()) {
            return;
        }
        new AgentFactory().lead().create(map("email", "lead@helpdesk.test"));
        Agent agent = new AgentFactory().create(map("email", "agent@helpdesk.test"));
        for (int age = TICKETS; age > 0; age--) {
            Ticket ticket = new TicketFactory().create(map("created_at", now().minus(Duration.ofHours(3L * age))));
            ticket.tags().attach(tags.get(age % tags.size()));
            if (age % 3 != 1) {
                ticket.reply("Thank you for telling us. We have found the cause, so please try once more.", agent);
            }
        }
    }
}
