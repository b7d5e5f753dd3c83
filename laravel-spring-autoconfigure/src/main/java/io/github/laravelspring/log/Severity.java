package io.github.laravelspring.log;

/** The levels of RFC 5424, worst first. */
public enum Severity {
    EMERGENCY,
    ALERT,
    CRITICAL,
    ERROR,
    WARNING,
    NOTICE,
    INFO,
    DEBUG;

    public boolean isAtLeast(Severity other) {
        return compareTo(other) <= 0;
    }
}
