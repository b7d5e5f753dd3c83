package com.example.helpdesk.database;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.eloquent.Factory;
import io.github.laravelspring.eloquent.FakeData;
import java.util.List;
import java.util.Map;

public class TicketFactory extends Factory<Ticket, TicketFactory> {

    private static final List<String> THINGS = List.of(
            "The invoice", "The export", "The mobile app", "The sign-in page", "The weekly report", "The calendar");
    private static final List<String> TROUBLES = List.of(
            "is empty", "shows the wrong date", "takes minutes to load", "is in the wrong language", "stops halfway");

    @Override
    protected Map<String, ?> definition() {
        String subject = FakeData.fake().options().nextElement(THINGS) + " "
                + FakeData.fake().options().nextElement(TROUBLES);
        return map(
                "subject",
                subject,
                "email",
                "customer" + FakeData.fake().number().numberBetween(100, 999) + "@example.com",
                "body",
                subject + ". It began this week, and trying again does not help.");
    }
}
