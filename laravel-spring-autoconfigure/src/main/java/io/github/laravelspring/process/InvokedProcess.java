package io.github.laravelspring.process;

/** A process that has been started. */
public interface InvokedProcess {

    long id();

    boolean running();

    /** All that it has printed so far. */
    String output();

    String errorOutput();

    /** What it has printed since this was last called. */
    String latestOutput();

    String latestErrorOutput();

    void signal(Signal signal);

    /** Ends it and its descendants: politely, and after two seconds by force. */
    void stop();

    /** Waits for its end. Throws a {@link ProcessTimedOutException} when it was stopped for taking too long. */
    ProcessResult await();
}
