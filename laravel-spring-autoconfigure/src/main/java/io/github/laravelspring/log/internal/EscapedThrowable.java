package io.github.laravelspring.log.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Stands in for an exception whose messages hold line breaks, which a printed trace would let pass for entries. */
public final class EscapedThrowable extends RuntimeException {

    private EscapedThrowable(String description) {
        super(description);
    }

    /** The exception itself if it is safe to print, so that error trackers see its type. */
    public static Throwable of(Throwable exception) {
        return isSafe(exception, identitySet()) ? exception : copy(exception, identitySet());
    }

    private static boolean isSafe(Throwable exception, Set<Throwable> seen) {
        if (!seen.add(exception)) {
            return true;
        }
        String description = exception.toString();
        return LogText.escape(description).equals(description)
                && (exception.getCause() == null || isSafe(exception.getCause(), seen))
                && Arrays.stream(exception.getSuppressed()).allMatch(suppressed -> isSafe(suppressed, seen));
    }

    private static Throwable copy(Throwable exception, Set<Throwable> seen) {
        seen.add(exception);
        Throwable copy = new EscapedThrowable(LogText.escape(exception.toString()));
        copy.setStackTrace(exception.getStackTrace());
        if (exception.getCause() != null && !seen.contains(exception.getCause())) {
            copy.initCause(copy(exception.getCause(), seen));
        }
        for (Throwable suppressed : exception.getSuppressed()) {
            if (!seen.contains(suppressed)) {
                copy.addSuppressed(copy(suppressed, seen));
            }
        }
        return copy;
    }

    private static Set<Throwable> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
