package io.github.laravelspring.log;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.log.internal.RecordingLogManager;
import java.util.List;
import java.util.function.Predicate;

/** Checks on what the faked log has recorded. */
final class LogAssertions {

    private LogAssertions() {}

    static List<LogEntry> entries() {
        if (Facade.root(LogManager.class) instanceof RecordingLogManager fake) {
            return fake.entries();
        }
        throw new IllegalStateException("Call Log.fake() before asking what was logged.");
    }

    static void expect(boolean found, Predicate<LogEntry> matches) {
        List<LogEntry> entries = entries();
        if (entries.stream().anyMatch(matches) != found) {
            String problem = found ? "No log entry matches." : "A log entry matches, and none should.";
            throw new AssertionError(problem + " Logged: "
                    + entries.stream()
                            .map(entry -> entry.severity() + " " + entry.message())
                            .toList());
        }
    }
}
