package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.QueryExecuted;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells listeners of each statement, and records statements for the threads that ask. */
public final class QueryLog {

    private record Recording(List<QueryExecuted> queries, boolean pretending) {}

    private final List<Consumer<QueryExecuted>> listeners = new CopyOnWriteArrayList<>();

    @SuppressWarnings("ThreadLocalUsage") // One for each application, and removed after use.
    private final ThreadLocal<@Nullable Recording> recording = new ThreadLocal<>();

    public void listen(Consumer<QueryExecuted> listener) {
        listeners.add(listener);
    }

    public List<QueryExecuted> record(boolean pretending, Runnable work) {
        Recording outer = recording.get();
        Recording inner = new Recording(new ArrayList<>(), pretending || isPretending());
        recording.set(inner);
        try {
            work.run();
            return List.copyOf(inner.queries());
        } finally {
            if (outer == null) {
                recording.remove();
            } else {
                outer.queries().addAll(inner.queries());
                recording.set(outer);
            }
        }
    }

    public boolean isPretending() {
        Recording current = recording.get();
        return current != null && current.pretending();
    }

    void executed(String connection, Sql sql, long nanos) {
        Recording current = recording.get();
        if (current == null && listeners.isEmpty()) {
            return;
        }
        QueryExecuted query = new QueryExecuted(sql.text(), sql.bindings(), Duration.ofNanos(nanos), connection);
        if (current != null) {
            current.queries().add(query);
        }
        if (!isPretending()) {
            listeners.forEach(listener -> listener.accept(query));
        }
    }
}
