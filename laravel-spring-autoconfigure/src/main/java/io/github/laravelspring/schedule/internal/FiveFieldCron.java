package io.github.laravelspring.schedule.internal;

import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;
import org.springframework.util.Assert;

/** A cron expression as Unix reads it, on Spring's parser. Spring needs both day fields to match, so each gets an expression of its own. */
public final class FiveFieldCron {

    private static final Map<String, String> NAMED = Map.of(
            "@yearly",
            "0 0 1 1 *",
            "@annually",
            "0 0 1 1 *",
            "@monthly",
            "0 0 1 * *",
            "@weekly",
            "0 0 * * 0",
            "@daily",
            "0 0 * * *",
            "@midnight",
            "0 0 * * *",
            "@hourly",
            "0 * * * *");

    /** Longer than any shift of a zone's clocks for the summer. */
    private static final Duration LONGEST_SHIFT = Duration.ofHours(3);

    private final List<String> fields;
    private final List<CronExpression> alternatives;

    FiveFieldCron(String expression) {
        fields = List.of(NAMED.getOrDefault(Str.lower(expression.strip()), expression.strip())
                .split("\\s+", -1));
        Assert.isTrue(fields.size() == 5, "It needs five fields: minute, hour, day, month and weekday.");
        String day = fields.get(2).replace("?", "*");
        // A step counts from Sunday, where Spring's week starts on Monday.
        String weekday = Str.upper(fields.get(4)).replace("?", "*").replace("*/", "0-6/");
        alternatives = day.equals("*") || weekday.equals("*")
                ? List.of(parse(day, weekday))
                : List.of(parse(day, "*"), parse("*", weekday));
    }

    public List<String> fields() {
        return fields;
    }

    /**
     * The due minutes from an instant on, in order. A task for certain hours runs once on a night when the clocks change:
     * at the end of a skipped hour, and in the first of a repeated one. A task for every hour follows real time.
     */
    Stream<Instant> runsFrom(Instant from, ZoneId zone) {
        return Stream.iterate(next(from, zone), Objects::nonNull, run -> next(run.plusSeconds(1), zone));
    }

    boolean isDue(Instant minute, ZoneId zone) {
        return minute.equals(next(minute, zone));
    }

    private @Nullable Instant next(Instant from, ZoneId zone) {
        ZoneOffsetTransition shift = zone.getRules().nextTransition(from.minus(LONGEST_SHIFT));
        boolean nearShift = shift != null && shift.getInstant().isBefore(from.plus(LONGEST_SHIFT));
        LocalDateTime local = nextLocal(LocalDateTime.ofInstant(from, zone)
                .minus(nearShift ? LONGEST_SHIFT : Duration.ZERO)
                .minusNanos(1));
        Instant best = null;
        while (local != null && (best == null || local.atZone(zone).toInstant().isBefore(best))) {
            for (Instant candidate : instantsOf(local, zone)) {
                best = !candidate.isBefore(from) && (best == null || candidate.isBefore(best)) ? candidate : best;
            }
            local = nextLocal(local);
        }
        return best;
    }

    private List<Instant> instantsOf(LocalDateTime local, ZoneId zone) {
        ZoneOffsetTransition shift = zone.getRules().getTransition(local);
        if (shift == null || fields.get(1).equals("*")) {
            return zone.getRules().getValidOffsets(local).stream()
                    .map(local::toInstant)
                    .toList();
        }
        return List.of(shift.isGap() ? shift.getInstant() : local.toInstant(shift.getOffsetBefore()));
    }

    private @Nullable LocalDateTime nextLocal(LocalDateTime after) {
        return alternatives.stream()
                .map(cron -> cron.next(after))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private CronExpression parse(String day, String weekday) {
        try {
            return CronExpression.parse(
                    String.join(" ", "0", fields.get(0), fields.get(1), day, fields.get(3), weekday));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException(
                    Str.before(String.valueOf(wrong.getMessage()), " in cron expression") + ".", wrong);
        }
    }

    @Override
    public String toString() {
        return String.join(" ", fields);
    }
}
