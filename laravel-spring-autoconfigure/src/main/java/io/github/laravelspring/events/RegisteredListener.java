package io.github.laravelspring.events;

/**
 * Describes a listener.
 *
 * @param event the name of the event's class, or a name or pattern
 * @param listener the listener's class, or for a lambda the class that declares it
 * @param method empty for a lambda
 */
public record RegisteredListener(String event, Class<?> listener, String method) {}
