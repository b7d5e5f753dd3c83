package io.github.laravelspring.schedule.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.schedule.ScheduledTask;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.support.Str;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** All that is known of a task. It is written while the application starts, and only read after that. */
public final class TaskPlan {

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3])(?::([0-5]?\\d)(?::[0-5]\\d)?)?");
    private static final Duration PING_TIMEOUT = Duration.ofSeconds(10);
    private static final int MOST_CANDIDATES = 20_000;

    public final List<BooleanSupplier> conditions = new ArrayList<>();
    public final List<Runnable> before = new ArrayList<>();
    public final List<Consumer<TaskRun>> after = new ArrayList<>();
    public List<String> environments = List.of();
    public ZoneId zone;
    public int repeatSeconds;
    public boolean background;
    public boolean evenInMaintenance;
    public boolean oneServer;
    public @Nullable Duration overlapLimit;

    private final Callable<CommandResult> work;
    private final ScheduledTask task = new ScheduledTask(this);
    private Predicate<LocalTime> windows = time -> true;
    private FiveFieldCron cron = new FiveFieldCron("* * * * *");
    private String name;
    private boolean anonymous;

    TaskPlan(String name, boolean anonymous, ZoneId zone, Callable<CommandResult> work) {
        this.name = name;
        this.anonymous = anonymous;
        this.zone = zone;
        this.work = work;
    }

    public ScheduledTask task() {
        return task;
    }

    public String name() {
        return name;
    }

    public void rename(String newName) {
        name = newName;
        anonymous = false;
    }

    public FiveFieldCron cron() {
        return cron;
    }

    public void setCron(String expression) {
        try {
            cron = new FiveFieldCron(expression);
        } catch (IllegalArgumentException wrong) {
            throw mistake(
                    "the cron expression \"" + expression + "\". " + wrong.getMessage(),
                    "Write it as in \"30 4 * * 1-5\".");
        }
    }

    public void restrict(Predicate<LocalTime> window) {
        windows = windows.and(window);
    }

    public Optional<Instant> nextRun(Instant from) {
        return cron.runsFrom(from, zone)
                .limit(MOST_CANDIDATES)
                .filter(this::isInWindows)
                .findFirst();
    }

    public LocalTime timeOf(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw mistake("the time \"" + text + "\".", "Write it on the 24-hour clock, as in \"7:30\".");
        }
        return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(Objects.toString(time.group(2), "0")));
    }

    public Predicate<LocalTime> windowOf(String startText, String endText) {
        LocalTime start = timeOf(startText);
        LocalTime end = timeOf(endText);
        return time -> end.isBefore(start)
                ? !time.isBefore(start) || !time.isAfter(end)
                : !time.isBefore(start) && !time.isAfter(end);
    }

    public ZoneId zoneOf(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException unknown) {
            throw mistake("the time zone \"" + text + "\".", "Use a name such as \"Asia/Taipei\".");
        }
    }

    public Runnable pingOf(String url) {
        if (!Str.isUrl(url, "http", "https")) {
            throw mistake("a ping to something that is no web URL.", "Start it with https://.");
        }
        return () -> Http.timeout(PING_TIMEOUT).get(url).throwIfFailed();
    }

    /** Judged by the minute that was due, so that a run which starts a moment late still happens. */
    boolean isDue(Instant minute) {
        return cron.isDue(minute, zone) && isInWindows(minute);
    }

    boolean isAnonymous() {
        return anonymous;
    }

    boolean usesLocks() {
        return oneServer || overlapLimit != null;
    }

    String lockName() {
        return "schedule:"
                + DigestUtils.md5DigestAsHex((cron + " " + zone + " " + repeatSeconds + " " + name).getBytes(UTF_8));
    }

    Callable<CommandResult> work() {
        return work;
    }

    MisconfigurationException mistake(String what, String cure) {
        return new MisconfigurationException("The scheduled task \"" + name + "\" has " + what, cure);
    }

    private boolean isInWindows(Instant minute) {
        return windows.test(LocalTime.ofInstant(minute, zone));
    }
}
