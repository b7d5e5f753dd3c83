package io.github.laravelspring.process;

/** The POSIX signals that a process can be sent. */
public enum Signal {
    HUP,
    INT,
    QUIT,
    KILL,
    USR1,
    USR2,
    TERM,
    STOP,
    CONT
}
