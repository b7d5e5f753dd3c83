package io.github.laravelspring.events;

/** Registers several listeners at once. */
public interface EventSubscriber {

    void subscribe(Dispatcher events);
}
