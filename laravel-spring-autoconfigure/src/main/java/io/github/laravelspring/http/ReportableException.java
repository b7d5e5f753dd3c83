package io.github.laravelspring.http;

import java.util.Map;

/** An exception with a say in how it is logged. */
public interface ReportableException {

    /** Reports the exception in a way of its own, and says whether that replaces the usual log entry. */
    default boolean report() {
        return false;
    }

    /** Facts for the log entry. */
    default Map<String, Object> context() {
        return Map.of();
    }
}
