package io.github.laravelspring.queue.driver;

import io.github.laravelspring.queue.internal.BatchState;
import io.github.laravelspring.queue.internal.BatchStore;
import io.github.laravelspring.queue.internal.MemberOutcome;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The latest batches of this process, for applications whose jobs all run on the sync driver. */
public final class MemoryBatchStore implements BatchStore {

    private static final int CAPACITY = 1_000;

    private final Map<String, Entry> batches = new LinkedHashMap<>();

    @Override
    public synchronized void create(BatchState batch) {
        if (batches.size() == CAPACITY) {
            batches.remove(batches.keySet().iterator().next());
        }
        batches.put(batch.id(), new Entry(batch));
    }

    @Override
    public Optional<BatchState> find(String id) {
        return change(id, Locked::state);
    }

    @Override
    public synchronized <T> Optional<T> change(String id, Function<Locked, T> change) {
        return Optional.ofNullable(batches.get(id)).map(change);
    }

    @Override
    public synchronized List<BatchState> latest(int limit) {
        List<Entry> entries = new ArrayList<>(batches.values());
        Collections.reverse(entries);
        return entries.stream().limit(limit).map(Entry::state).toList();
    }

    @Override
    public synchronized void delete(String id) {
        batches.remove(id);
    }

    @Override
    public synchronized int prune(Kind kind, Instant before) {
        int size = batches.size();
        batches.values().removeIf(entry -> isPrunable(entry.state, kind, before));
        return size - batches.size();
    }

    @Override
    public boolean isShared() {
        return false;
    }

    private static boolean isPrunable(BatchState batch, Kind kind, Instant before) {
        return switch (kind) {
            case FINISHED -> batch.finishedAt() != null && batch.finishedAt().isBefore(before);
            case UNFINISHED -> batch.finishedAt() == null && batch.createdAt().isBefore(before);
            case CANCELLED -> batch.cancelledAt() != null && batch.createdAt().isBefore(before);
        };
    }

    private static final class Entry implements Locked {

        private final Map<String, MemberOutcome> outcomes = new HashMap<>();
        private BatchState state;

        Entry(BatchState state) {
            this.state = state;
        }

        @Override
        public BatchState state() {
            return state;
        }

        @Override
        public void save(BatchState changed) {
            state = changed;
        }

        @Override
        public @Nullable MemberOutcome outcomeOf(String jobId) {
            return outcomes.get(jobId);
        }

        @Override
        public void record(String jobId, MemberOutcome outcome) {
            outcomes.put(jobId, outcome);
        }

        @Override
        public boolean hasSkippedJobs() {
            return outcomes.containsValue(MemberOutcome.SKIPPED);
        }
    }
}
