package io.github.laravelspring.support;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date that is written in a known PHP format. */
final class DateFormatReader {

    private static final Pattern MONTH = caseless(DateWords.MONTH);
    private static final Pattern WEEKDAY = caseless(DateWords.WEEKDAY);
    private static final Pattern ZONE = caseless(DateWords.ZONE);
    private static final Pattern MERIDIEM = caseless("[ap]m");
    private static final Pattern ORDINAL = caseless("st|nd|rd|th");
    private static final Pattern TIMESTAMP = caseless("-?\\d{1,15}");
    private static final Pattern SEPARATOR = caseless("[;:/.,()-]");
    private static final Pattern WORD = caseless("[^\\s\\d;:/.,()-]*");
    private static final Pattern SPACES = caseless("[ \\t]*");
    private static final Pattern ANY = caseless("(?s).");

    private final String text;
    private final DateFields fields = new DateFields();
    private int position;
    private boolean fromEpoch;

    private DateFormatReader(String text) {
        this.text = text;
    }

    static Optional<DateFields> read(String text, String format) {
        try {
            return new DateFormatReader(text).readAll(format);
        } catch (DateTimeException mismatch) {
            return Optional.empty();
        }
    }

    private Optional<DateFields> readAll(String format) {
        boolean escaped = false;
        for (int index = 0; index < format.length(); index++) {
            char letter = format.charAt(index);
            if (escaped) {
                literal(letter);
            } else if (letter != '\\') {
                calendarField(letter);
            }
            escaped = !escaped && letter == '\\';
        }
        if (fromEpoch) {
            fields.year = Objects.requireNonNullElse(fields.year, 1970);
            fields.month = Objects.requireNonNullElse(fields.month, 1);
            fields.day = Objects.requireNonNullElse(fields.day, 1);
            fields.startOfDayUnlessTimed();
        }
        return position == text.length() ? Optional.of(fields) : Optional.empty();
    }

    private void calendarField(char letter) {
        switch (letter) {
            case 'd', 'j' -> fields.day = number(1, 2);
            case 'D', 'l' -> {
                DayOfWeek weekday = DateWords.weekday(take(WEEKDAY));
                fields.firstStep = date -> date.with(TemporalAdjusters.nextOrSame(weekday));
            }
            case 'S' -> take(ORDINAL);
            case 'z' -> {
                fields.month = 1;
                fields.day = number(1, 3) + 1;
            }
            case 'm', 'n' -> fields.month = number(1, 2);
            case 'M', 'F' -> fields.month = DateWords.month(take(MONTH));
            case 'Y' -> fields.year = number(1, 4);
            case 'y' -> fields.year = DateWords.year(digits(2, 2));
            case 'U' -> fields.setTimestamp(Long.parseLong(take(TIMESTAMP)), 0);
            case 'e', 'T', 'O', 'P', 'p' -> fields.zone = DateWords.zone(take(ZONE));
            default -> timeField(letter);
        }
    }

    private void timeField(char letter) {
        Duration time = Objects.requireNonNullElse(fields.time, Duration.ZERO);
        switch (letter) {
            case 'H', 'G', 'h', 'g' -> fields.time = time.plusHours(number(1, 2));
            case 'i' -> fields.time = time.plusMinutes(number(2, 2));
            case 's' -> fields.time = time.plusSeconds(number(2, 2));
            case 'u', 'v' -> fields.time = time.plusNanos(DateWords.nanos(digits(1, letter == 'u' ? 6 : 3)));
            case 'a', 'A' -> fields.time = inHalfOfDay(time, take(MERIDIEM));
            default -> symbol(letter);
        }
    }

    private void symbol(char letter) {
        switch (letter) {
            case '!', '|' -> fromEpoch = true;
            case '+' -> position = text.length();
            case '#' -> take(SEPARATOR);
            case '*' -> take(WORD);
            case '?' -> take(ANY);
            case ' ' -> take(SPACES);
            default -> literal(letter);
        }
    }

    private Duration inHalfOfDay(Duration time, String meridiem) {
        if (time.toHours() > 12) {
            throw mismatch();
        }
        Duration morning = time.toHours() == 12 ? time.minusHours(12) : time;
        return meridiem.equalsIgnoreCase("pm") ? morning.plusHours(12) : morning;
    }

    private void literal(char expected) {
        if (position == text.length() || text.charAt(position) != expected) {
            throw mismatch();
        }
        position++;
    }

    private int number(int fewest, int most) {
        return Integer.parseInt(digits(fewest, most));
    }

    private String digits(int fewest, int most) {
        int start = position;
        while (position < Math.min(text.length(), start + most)
                && text.charAt(position) >= '0'
                && text.charAt(position) <= '9') {
            position++;
        }
        if (position - start < fewest) {
            throw mismatch();
        }
        return text.substring(start, position);
    }

    private String take(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(position, text.length());
        if (!match.lookingAt()) {
            throw mismatch();
        }
        position = match.end();
        return match.group();
    }

    private DateTimeException mismatch() {
        return new DateTimeException("The text leaves its format at position " + position);
    }

    private static Pattern caseless(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
}
