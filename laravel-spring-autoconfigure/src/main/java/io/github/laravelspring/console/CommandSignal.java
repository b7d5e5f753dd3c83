package io.github.laravelspring.console;

/** The signals that a command can trap. The JVM keeps SIGQUIT and SIGUSR2 for itself. */
public enum CommandSignal {
    SIGINT,
    SIGTERM,
    SIGHUP,
    SIGUSR1
}
