package io.github.laravelspring.dashboard.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.support.Str;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.core.NestedExceptionUtils;

/** The figures of the first page. */
record OverviewPage(DashboardLedger ledger, QueueDepths depths, FailedJobs failedJobs) {

    private static final int LISTED_JOBS = 20;

    Map<String, Object> data() {
        Map<String, Object> data = new HashMap<>();
        SortedMap<Instant, Activity> minutes = new TreeMap<>();
        List<WorkerReport> workers = new ArrayList<>();
        List<String> outages = new ArrayList<>();
        attempt("The cache store", outages, () -> {
            minutes.putAll(ledger.lastHour());
            workers.addAll(ledger.workers());
        });
        attempt("The record of failed jobs", outages, () -> data.put("failedCount", failedJobs.count()));
        workers.sort(Comparator.comparing(WorkerReport::host).thenComparing(WorkerReport::name));
        Activity hour = minutes.values().stream().reduce(Activity.NONE, Activity::plus);
        List<QueueRow> queues = queues(workers, hour);

        data.put("outages", outages);
        data.put("shared", ledger.isShared());
        data.put("workers", workers);
        data.put("queues", queues);
        data.put("jobs", busiestJobs(hour));
        data.put("hour", hour.total());
        data.put("waiting", queues.stream().mapToLong(QueueRow::size).sum());
        data.put(
                "throughput",
                BarChart.of(
                        minutes,
                        minute -> minute.total().completed(),
                        minute -> minute.total().threw()));
        data.put("backlog", BarChart.of(minutes, Activity::totalDepth, minute -> 0));
        return data;
    }

    private List<QueueRow> queues(List<WorkerReport> workers, Activity hour) {
        return depths.measure(depths.known(workers, hour)).stream()
                .map(depth -> new QueueRow(
                        depth,
                        workers.stream()
                                .filter(worker -> worker.serves(depth.name()))
                                .mapToInt(WorkerReport::concurrency)
                                .sum(),
                        hour.queues().getOrDefault(depth.name().key(), Tally.NONE)))
                .toList();
    }

    private static List<JobRow> busiestJobs(Activity hour) {
        return hour.jobs().entrySet().stream()
                .map(entry -> new JobRow(
                        entry.getKey().equals(Activity.OTHERS) ? "All others" : entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(row -> -row.tally().microseconds()))
                .limit(LISTED_JOBS)
                .toList();
    }

    /** The page matters most when something is down, so it shows what it still can. */
    private static void attempt(String source, List<String> outages, Runnable reading) {
        try {
            reading.run();
        } catch (RuntimeException failure) {
            outages.add(source + " cannot be read: "
                    + Str.limit(
                            NestedExceptionUtils.getMostSpecificCause(failure).toString(), 200));
        }
    }

    record QueueRow(QueueDepths.Depth depth, int slots, Tally tally) {

        long size() {
            return requireNonNullElse(depth.size(), 0L);
        }
    }

    record JobRow(String name, Tally tally) {}
}
