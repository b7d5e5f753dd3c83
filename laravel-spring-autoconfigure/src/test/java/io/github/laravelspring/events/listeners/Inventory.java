package io.github.laravelspring.events.listeners;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.queue.Journal;
import org.springframework.context.event.EventListener;

/** A listener that is found by its package. */
public record Inventory(Journal journal) {

    public record Received(String item) {}

    public record Sold(String item) {}

    void handle(Received event) {
        journal.add("received " + event.item());
    }

    void handleSale(Sold event, Application application) {
        journal.add("sold " + event.item() + " in " + application.getLocale());
    }

    @EventListener
    void handleThroughSpring(Sold event) {
        journal.add("Spring's own");
    }
}
