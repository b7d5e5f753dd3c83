package io.github.laravelspring.dashboard.internal;

import java.util.Map;
import java.util.TreeMap;

/** What happened in a stretch of time. Queues are under their {@link QueueName#key}, and jobs under their names. */
record Activity(Map<String, Tally> queues, Map<String, Tally> jobs, Map<String, Long> depths) {

    static final Activity NONE = new Activity(Map.of(), Map.of(), Map.of());

    /** Keeps a record small even if an application makes up a name for each job. */
    static final int MAX_NAMES = 200;

    static final String OTHERS = "(other) (other)";

    /** The counts add up, while the later depths replace the earlier. */
    Activity plus(Activity later) {
        return new Activity(
                sum(queues, later.queues), sum(jobs, later.jobs), later.depths.isEmpty() ? depths : later.depths);
    }

    Tally total() {
        return queues.values().stream().reduce(Tally.NONE, Tally::plus);
    }

    long totalDepth() {
        return depths.values().stream().mapToLong(Long::longValue).sum();
    }

    static void add(Map<String, Tally> tallies, String name, Tally tally) {
        tallies.merge(tallies.size() < MAX_NAMES || tallies.containsKey(name) ? name : OTHERS, tally, Tally::plus);
    }

    private static Map<String, Tally> sum(Map<String, Tally> first, Map<String, Tally> second) {
        Map<String, Tally> sum = new TreeMap<>(first);
        second.forEach((name, tally) -> add(sum, name, tally));
        return sum;
    }
}
