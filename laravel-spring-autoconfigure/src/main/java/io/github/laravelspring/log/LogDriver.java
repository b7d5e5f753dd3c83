package io.github.laravelspring.log;

/** Makes the destination of a channel. */
@FunctionalInterface
public interface LogDriver {

    LogWriter create(LogChannelSettings settings);
}
