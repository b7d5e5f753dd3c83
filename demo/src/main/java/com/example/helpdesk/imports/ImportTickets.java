package com.example.helpdesk.imports;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;

public record ImportTickets(List<ImportedTicket> tickets) implements ShouldQueue {

    public void handle(JobContext job) {
        if (!job.batch().cancelled()) {
            DB.transaction(() -> tickets.forEach(ImportTickets::saveOnce));
            Ticket.forgetWaitingCount();
        }
    }

    private static void saveOnce(ImportedTicket line) {
        if (!Ticket.query().withTrashed().where("token", line.token()).exists()) {
            Ticket ticket =
                    new Ticket().fill(map("subject", line.subject(), "email", line.email(), "body", line.body()));
            ticket.token = line.token();
            ticket.save();
        }
    }
}
