package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Dates, their order, and time zones. */
final class DateRules {

    private static final Clock EPOCH = Clock.fixed(Instant.EPOCH, ZoneId.of("UTC"));

    private DateRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.addPlain("date", Check.value(DateRules::isDate));
        rules.add("date_format", parameters -> {
            List<String> formats = parameters.from(0);
            return Check.text(
                            InputValues::textOrNumber,
                            text -> formats.stream().anyMatch(format -> isWrittenIn(format, text)))
                    .with("format", formats.get(0));
        });
        rules.add("after", parameters -> order(parameters.get(0), true, order -> order > 0));
        rules.add("after_or_equal", parameters -> order(parameters.get(0), true, order -> order >= 0));
        rules.add("before", parameters -> order(parameters.get(0), true, order -> order < 0));
        rules.add("before_or_equal", parameters -> order(parameters.get(0), true, order -> order <= 0));
        // As in Laravel, this one rule does not fill the wildcards of its parameter.
        rules.add("date_equals", parameters -> order(parameters.get(0), false, order -> order == 0));
        rules.add("timezone", parameters -> Check.string(TimeZoneNames.select(parameters)::contains));
    }

    /** Reads a value in the format, if there is one and it fits, or else as a date phrase. */
    static Optional<ZonedDateTime> read(@Nullable Object value, @Nullable String format, Clock clock) {
        String text = InputValues.textOrNumber(value);
        if (text == null) {
            return PhpDates.from(value, clock.getZone());
        }
        Optional<ZonedDateTime> formatted =
                format == null ? Optional.empty() : PhpDates.parse(text, "!" + format, clock);
        return formatted.or(() -> PhpDates.parse(value instanceof Number ? "@" + text : text, clock));
    }

    private static boolean isDate(@Nullable Object value) {
        String text = InputValues.textOrNumber(value);
        return text == null ? PhpDates.from(value, EPOCH.getZone()).isPresent() : PhpDates.isCalendarDate(text);
    }

    private static boolean isWrittenIn(String format, String text) {
        return PhpDates.parse(text, "!" + format, EPOCH)
                .filter(date -> PhpValues.looseEquals(PhpDates.format(date, format), text))
                .isPresent();
    }

    private static Check order(String parameter, boolean fillsWildcards, IntPredicate accepts) {
        Limit limit = new Limit(parameter, PhpDates.prepare(parameter), FieldPath.parse(parameter), fillsWildcards);
        Check check = field -> {
            Clock clock = field.run().application().clock();
            String format = field.steps().dateFormat();
            return read(field.value(), format, clock)
                    .filter(date -> limit.admits(date, field, format, accepts))
                    .isPresent();
        };
        return check.with(
                "date",
                field -> limit.phrase().apply(EPOCH).isPresent()
                        ? field.show(field.path(), parameter)
                        : field.nameOf(limit.other()));
    }

    /** What a date is compared with: the date that the parameter spells, or else the field that it names. */
    private record Limit(
            String text, Function<Clock, Optional<ZonedDateTime>> phrase, FieldPath other, boolean fillsWildcards) {

        boolean admits(ZonedDateTime date, Field field, @Nullable String format, IntPredicate accepts) {
            Clock clock = field.run().application().clock();
            Optional<ZonedDateTime> limit = format == null ? phrase.apply(clock) : read(text, format, clock);
            if (limit.isEmpty()) {
                FieldPath path = fillsWildcards ? field.resolve(other) : other;
                Object value = field.run().valueAt(path);
                if (value == null && format != null) {
                    return true;
                }
                limit = read(value, format == null ? null : formatOf(path, field, format), clock);
            }
            if (limit.isEmpty()) {
                // Without a format, Laravel takes a missing limit to be earlier than any date.
                return format == null && accepts.test(1);
            }
            Instant bound = limit.get().toInstant();
            return accepts.test(
                    format == null
                            ? Long.compare(date.toEpochSecond(), bound.getEpochSecond())
                            : date.toInstant().compareTo(bound));
        }

        private static String formatOf(FieldPath path, Field field, String fallback) {
            return field.run().stepsAt(path).stream()
                    .map(StepList::dateFormat)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(fallback);
        }
    }
}
