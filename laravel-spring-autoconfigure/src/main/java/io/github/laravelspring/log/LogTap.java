package io.github.laravelspring.log;

/** Customises a channel once, after it is made. */
@FunctionalInterface
public interface LogTap {

    void customize(LogChannel channel);
}
