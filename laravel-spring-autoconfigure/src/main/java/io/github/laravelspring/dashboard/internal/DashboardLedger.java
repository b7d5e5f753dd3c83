package io.github.laravelspring.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.schedule.ScheduledTask;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** What processes report, as JSON in a cache store. All of it may be lost or evicted without harm. */
public final class DashboardLedger {

    static final int MINUTES = 60;

    private static final String PREFIX = "dashboard:1:";
    private static final Duration ACTIVITY_LIFETIME = Duration.ofMinutes(MINUTES + 2);
    private static final Duration RUN_LIFETIME = Duration.ofDays(400);
    private static final int WRITE_ATTEMPTS = 20;
    private static final JsonMapper JSON = new JsonMapper();

    private final Supplier<CacheStore> store;
    private final Clock clock;

    public DashboardLedger(Supplier<CacheStore> store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    boolean isShared() {
        return store.get().isShared();
    }

    /** Adds to the present minute. */
    void add(Activity activity) {
        update(minuteKey(thisMinute()), Activity.class, Activity.NONE, earlier -> earlier.plus(activity));
    }

    /** Says yes to one process in each minute. */
    boolean claimMinute() {
        return store.get().add(minuteKey(thisMinute()) + ":claim", "1", Duration.ofMinutes(2));
    }

    /** Each minute of the last hour by its start, the present one last. */
    SortedMap<Instant, Activity> lastHour() {
        SortedMap<Instant, Activity> minutes = new TreeMap<>();
        Instant present = thisMinute();
        for (int age = 0; age < MINUTES; age++) {
            Instant minute = present.minus(Duration.ofMinutes(age));
            minutes.put(minute, read(minuteKey(minute), Activity.class).orElse(Activity.NONE));
        }
        return minutes;
    }

    List<WorkerReport> workers() {
        return read(PREFIX + "workers", Roster.class).stream()
                .flatMap(this::alive)
                .toList();
    }

    void replaceWorkers(String process, List<WorkerReport> workers) {
        update(PREFIX + "workers", Roster.class, new Roster(List.of()), roster -> {
            Stream<WorkerReport> others =
                    alive(roster).filter(worker -> !worker.process().equals(process));
            return new Roster(Stream.concat(others, workers.stream()).toList());
        });
    }

    Optional<LastRun> lastRun(ScheduledTask task) {
        return read(taskKey(task), LastRun.class);
    }

    void record(ScheduledTask task, LastRun run) {
        store.get().put(taskKey(task), JSON.writeValueAsString(run), RUN_LIFETIME);
    }

    private Stream<WorkerReport> alive(Roster roster) {
        return roster.workers().stream().filter(worker -> worker.validUntil().isAfter(clock.instant()));
    }

    private <T> Optional<T> read(String key, Class<T> type) {
        return parse(store.get().get(key), type);
    }

    private <T> void update(String key, Class<T> type, T initial, UnaryOperator<T> change) {
        CacheStore entries = store.get();
        for (int attempt = 0; attempt < WRITE_ATTEMPTS; attempt++) {
            String earlier = entries.getForUpdate(key);
            String changed =
                    JSON.writeValueAsString(change.apply(parse(earlier, type).orElse(initial)));
            if (earlier == null
                    ? entries.add(key, changed, ACTIVITY_LIFETIME)
                    : entries.renew(key, earlier, changed, ACTIVITY_LIFETIME)) {
                return;
            }
        }
        throw new IllegalStateException("The cache store did not take " + key + " in " + WRITE_ATTEMPTS + " attempts.");
    }

    private static <T> Optional<T> parse(@Nullable String json, Class<T> type) {
        try {
            return Optional.ofNullable(json).map(text -> JSON.readValue(text, type));
        } catch (JacksonException unreadable) {
            return Optional.empty();
        }
    }

    private Instant thisMinute() {
        return clock.instant().truncatedTo(ChronoUnit.MINUTES);
    }

    private static String minuteKey(Instant minute) {
        return PREFIX + "minute:" + minute.getEpochSecond();
    }

    private static String taskKey(ScheduledTask task) {
        return PREFIX + "task:"
                + DigestUtils.md5DigestAsHex((task.getExpression() + " " + task.getName()).getBytes(UTF_8));
    }

    private record Roster(List<WorkerReport> workers) {}
}
