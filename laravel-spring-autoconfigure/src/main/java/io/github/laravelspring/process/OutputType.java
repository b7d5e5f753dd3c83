package io.github.laravelspring.process;

/** The stream that a process printed on. */
public enum OutputType {
    STDOUT,
    STDERR
}
