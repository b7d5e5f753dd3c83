package io.github.laravelspring.events;

import java.util.List;

/** An event that has a name in place of a class of its own. Spring's listeners receive it in this form. */
public record NamedEvent(String name, List<?> payload) {

    /** The event itself if it is a named one, and otherwise its class's name with the event as the payload. */
    public static NamedEvent of(Object event) {
        return event instanceof NamedEvent named
                ? named
                : new NamedEvent(event.getClass().getName(), List.of(event));
    }
}
