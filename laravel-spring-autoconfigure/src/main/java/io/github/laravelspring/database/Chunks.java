package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fetches one chunk after another, until one comes up short or the query's own limit is reached. */
final class Chunks<T> extends Spliterators.AbstractSpliterator<List<T>> {

    @FunctionalInterface
    interface NextQuery<T> {
        QueryState after(long visited, @Nullable T last);
    }

    private final Function<QueryState, List<T>> fetch;
    private final NextQuery<T> next;
    private final int size;
    private final long most;
    private long visited;
    private @Nullable QueryState pending;

    Chunks(Function<QueryState, List<T>> fetch, NextQuery<T> next, int size, long most) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.fetch = fetch;
        this.next = next;
        this.size = size;
        this.most = most;
        this.pending = next.after(0, null);
    }

    @Override
    public boolean tryAdvance(Consumer<? super List<T>> action) {
        if (pending == null) {
            return false;
        }
        List<T> chunk = fetch.apply(FetchingQuery.limited(pending, Math.min(size, most - visited)));
        visited += chunk.size();
        // Worked out before the action, which may change the last item.
        pending = chunk.size() == size && visited < most ? next.after(visited, chunk.get(size - 1)) : null;
        if (!chunk.isEmpty()) {
            action.accept(chunk);
        }
        return !chunk.isEmpty();
    }
}
