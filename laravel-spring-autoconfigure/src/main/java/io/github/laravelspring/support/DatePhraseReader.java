package io.github.laravelspring.support;

import static io.github.laravelspring.support.DateWords.MONTH;
import static io.github.laravelspring.support.DateWords.WEEKDAY;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the phrases of {@code strtotime} from left to right, each time taking the longest form that fits. */
final class DatePhraseReader {

    private static final String YEAR = "(?<year>\\d{4})(?![\\d:])";
    private static final String ANY_YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:]|\\s*[ap]m)";
    private static final String MONTH_NUMBER = "(?<month>1[0-2]|0?\\d)(?!\\d)";
    private static final String MONTH_NAME = "(?<month>" + MONTH + ")(?![a-z])";
    private static final String DAY = "(?<day>3[01]|[0-2]?\\d)(?![\\d:])(?:st|nd|rd|th)?";
    private static final String UNIT = "(sec|second|min|minute|hour|day|week|fortnight|month|year)s?(?![a-z])";
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    /** What date inputs send, and so worth reading without trying every form. */
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-(?:0\\d|1[0-2])-(?:[0-2]\\d|3[01])");

    private static final List<Form> FORMS = List.of(
            date(YEAR + "-" + MONTH_NUMBER + "(?:-" + DAY + ")?"),
            date("(?<year>\\d{4}):(?<month>0\\d|1[0-2]):(?<day>[0-2]\\d|3[01])(?= \\d)"),
            date(YEAR + "/" + MONTH_NUMBER + "/" + DAY),
            date("(?<year>\\d{4})(?<month>0\\d|1[0-2])(?<day>[0-2]\\d|3[01])(?=\\d{6}(?!\\d)|\\D|$)"),
            date(MONTH_NUMBER + "/" + DAY + "(?:/" + ANY_YEAR + ")?"),
            date(DAY + "[.-]" + MONTH_NUMBER + "[.-]" + YEAR),
            date("(?<year>\\d\\d)-" + MONTH_NUMBER + "-" + DAY),
            date(DAY + "[ .-]*" + MONTH_NAME + "(?:[ .-]*" + ANY_YEAR + ")?"),
            date(MONTH_NAME + "[ .-]*" + DAY + "(?:[ ,.-]+" + ANY_YEAR + ")?"),
            date(MONTH_NAME + "(?:[ .-]*" + YEAR + ")?"),
            date(YEAR + "[ .-]*" + MONTH_NAME + "(?:-" + DAY + ")?"),
            form("@(-?\\d{1,15})(?:\\.(\\d{1,6}))?", DatePhraseReader::timestamp),
            form(
                    "t?(2[0-4]|[01]?\\d)[:.]([0-5]?\\d)(?:[:.](60|[0-5]?\\d)(?:[.,](\\d+))?)?(?!\\d)()",
                    DatePhraseReader::time),
            form("t?(2[0-4]|[01]\\d)([0-5]\\d)(?:([0-5]\\d)|(?!-))(?!\\d)()()", DatePhraseReader::time),
            form(
                    "(1[0-2]|0?[1-9])(?:[:.]([0-5]\\d)(?:[:.]([0-5]\\d))?)?()\\s*([ap])\\.?m\\.?(?![a-z])",
                    DatePhraseReader::time),
            form("(now|today|midnight|noon|tomorrow|yesterday|ago)(?![a-z])", DatePhraseReader::keyword),
            form("([+-]?)\\s*(\\d{1,9})\\s*" + UNIT, DatePhraseReader::amount),
            form("(next|last|previous|this)\\s+" + UNIT, DatePhraseReader::neighbour),
            form("(?:(next|last|previous|this)\\s+)?(" + WEEKDAY + ")(?![a-z])", DatePhraseReader::weekday),
            form("(last|" + String.join("|", ORDINALS) + ")\\s+(day|" + WEEKDAY + ")\\s+of", DatePhraseReader::dayOf),
            form("\\(?(" + DateWords.ZONE + ")\\)?", DatePhraseReader::zone),
            form("[\\s,.]", (reader, match) -> {}));

    private final DateFields fields = new DateFields();
    private final Set<String> stated = new HashSet<>();
    private @Nullable DayOfWeek plainWeekday;
    private boolean weekNamed;

    private DatePhraseReader() {}

    static Optional<DateFields> read(String text) {
        if (ISO_DAY.matcher(text).matches()) {
            return Optional.of(isoDay(text));
        }
        try {
            return Optional.of(new DatePhraseReader().readAll(Str.lower(text)));
        } catch (DateTimeException | ArithmeticException unreadable) {
            return Optional.empty();
        }
    }

    private static DateFields isoDay(String text) {
        DateFields fields = new DateFields();
        fields.year = Integer.parseInt(text, 0, 4, 10);
        fields.month = Integer.parseInt(text, 5, 7, 10);
        fields.day = Integer.parseInt(text, 8, 10, 10);
        fields.time = Duration.ZERO;
        return fields;
    }

    private DateFields readAll(String text) {
        int position = 0;
        while (position < text.length()) {
            position = readLongest(text, position);
        }
        DayOfWeek weekday = plainWeekday;
        if (weekday != null) {
            fields.firstStep = date -> date.with(weekNamed ? weekday : TemporalAdjusters.nextOrSame(weekday));
        }
        if (weekday != null || stated.contains("date")) {
            fields.startOfDayUnlessTimed();
        }
        return fields;
    }

    private int readLongest(String text, int position) {
        Form longest = null;
        Matcher longestMatch = null;
        for (Form form : FORMS) {
            Matcher match = form.pattern().matcher(text).region(position, text.length());
            if (match.lookingAt() && (longestMatch == null || match.end() > longestMatch.end())) {
                longest = form;
                longestMatch = match;
            }
        }
        if (longest == null || longestMatch == null) {
            throw new DateTimeException("Unexpected text at position " + position);
        }
        longest.action().accept(this, longestMatch);
        return longestMatch.end();
    }

    private void calendarDate(Matcher match) {
        once("date");
        String pattern = match.pattern().pattern();
        String year = pattern.contains("<year>") ? match.group("year") : null;
        String day = pattern.contains("<day>") ? match.group("day") : null;
        String month = match.group("month");
        fields.month = Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : DateWords.month(month);
        if (year != null) {
            fields.year = DateWords.year(year);
            fields.day = 1;
        }
        if (day != null) {
            fields.day = Integer.valueOf(day);
        }
    }

    private void timestamp(Matcher match) {
        once("date");
        once("time");
        fields.setTimestamp(Long.parseLong(match.group(1)), DateWords.nanos(Objects.toString(match.group(2), "0")));
    }

    /** The groups are hour, minute, second, fraction, and {@code a} or {@code p}. */
    private void time(Matcher match) {
        if (stated.contains("time") && fields.year == null && match.group().matches("\\d{4}")) {
            // The year comes last in "Sun Mar 14 09:26:53 2021".
            fields.year = Integer.valueOf(match.group());
            return;
        }
        once("time");
        int hour = Integer.parseInt(match.group(1));
        String half = match.group(5);
        fields.time = Duration.ofHours(half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(Integer.parseInt(Objects.toString(match.group(2), "0")))
                .plusSeconds(Integer.parseInt(Objects.toString(match.group(3), "0")))
                .plusNanos(DateWords.nanos(Objects.toString(match.group(4), "") + "0"));
    }

    private void keyword(Matcher match) {
        String word = match.group(1);
        if (word.equals("ago")) {
            fields.monthsLater = -fields.monthsLater;
            fields.daysLater = -fields.daysLater;
            fields.later = fields.later.negated();
        } else if (word.equals("noon")) {
            fields.time = Duration.ofHours(12);
        } else if (!word.equals("now")) {
            fields.daysLater += word.equals("tomorrow") ? 1 : word.equals("yesterday") ? -1 : 0;
            fields.startOfDayUnlessTimed();
        }
    }

    private void amount(Matcher match) {
        move(Long.parseLong(match.group(1) + match.group(2)), match.group(3));
    }

    private void neighbour(Matcher match) {
        weekNamed |= match.group(2).equals("week");
        move(direction(match.group(1)), match.group(2));
    }

    private void move(long amount, String unit) {
        switch (unit) {
            case "year" -> fields.monthsLater += amount * 12;
            case "month" -> fields.monthsLater += amount;
            case "fortnight" -> fields.daysLater += amount * 14;
            case "week" -> fields.daysLater += amount * 7;
            case "day" -> fields.daysLater += amount;
            case "hour" -> fields.later = fields.later.plusHours(amount);
            case "min", "minute" -> fields.later = fields.later.plusMinutes(amount);
            default -> fields.later = fields.later.plusSeconds(amount);
        }
    }

    private void weekday(Matcher match) {
        DayOfWeek day = DateWords.weekday(match.group(2));
        int direction = direction(Objects.toString(match.group(1), "this"));
        if (direction == 0) {
            plainWeekday = day;
            return;
        }
        fields.firstStep =
                date -> date.with(direction > 0 ? TemporalAdjusters.next(day) : TemporalAdjusters.previous(day));
        fields.startOfDayUnlessTimed();
    }

    private void dayOf(Matcher match) {
        boolean last = match.group(1).equals("last");
        int ordinal = last ? -1 : ORDINALS.indexOf(match.group(1)) + 1;
        if (match.group(2).equals("day")) {
            fields.dayInMonth = first -> first.withDayOfMonth(last ? first.lengthOfMonth() : ordinal);
            return;
        }
        DayOfWeek day = DateWords.weekday(match.group(2));
        fields.dayInMonth = first -> first.with(TemporalAdjusters.dayOfWeekInMonth(ordinal, day));
        fields.startOfDayUnlessTimed();
    }

    /** Only the first zone counts, as in {@code +0100 (CET)}. */
    private void zone(Matcher match) {
        ZoneId zone = DateWords.zone(match.group(1));
        if (fields.zone == null) {
            fields.zone = zone;
        }
    }

    private void once(String part) {
        if (!stated.add(part)) {
            throw new DateTimeException("The " + part + " is stated twice");
        }
    }

    private static int direction(String word) {
        return word.equals("this") ? 0 : word.equals("next") ? 1 : -1;
    }

    private static Form date(String pattern) {
        return form(pattern, DatePhraseReader::calendarDate);
    }

    private static Form form(String pattern, BiConsumer<DatePhraseReader, Matcher> action) {
        return new Form(Pattern.compile(pattern), action);
    }

    private record Form(Pattern pattern, BiConsumer<DatePhraseReader, Matcher> action) {}
}
