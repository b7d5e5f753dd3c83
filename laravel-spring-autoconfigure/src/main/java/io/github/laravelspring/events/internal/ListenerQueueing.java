package io.github.laravelspring.events.internal;

/** Sends the listeners that ask for it to a queue. The queue component supplies the bean. */
public interface ListenerQueueing {

    /** Says whether the listener is one for the queue, which it then has dealt with. */
    boolean offer(Object listener, ListenerMethod method, Object event);
}
