package com.example.helpdesk.mail;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.mail.Content;
import io.github.laravelspring.mail.Envelope;
import io.github.laravelspring.mail.Mailable;
import java.util.List;

public record DailyDigest(long waiting, long opened, List<Ticket> oldest) implements Mailable {

    @Override
    public Envelope envelope() {
        return new Envelope().subject(__("Tickets waiting: :count", map("count", waiting)));
    }

    @Override
    public Content content() {
        return Content.markdown("mail.daily-digest");
    }
}
