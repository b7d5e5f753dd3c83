package io.github.laravelspring.log;

/** Enriches or redacts entries before a channel's handlers see them. */
@FunctionalInterface
public interface LogProcessor {

    LogEntry process(LogEntry entry);
}
