package io.github.laravelspring.support;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** Writes a date in a PHP format. */
final class DatePrinter {

    private static final DateTimeFormatter ABBREVIATION = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH);
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("xxx", Locale.ENGLISH);

    private DatePrinter() {}

    static String print(ZonedDateTime date, String format) {
        StringBuilder text = new StringBuilder();
        boolean escaped = false;
        for (int index = 0; index < format.length(); index++) {
            char letter = format.charAt(index);
            if (escaped) {
                text.append(letter);
            } else if (letter != '\\') {
                text.append(calendarField(date, letter));
            }
            escaped = !escaped && letter == '\\';
        }
        return text.toString();
    }

    private static Object calendarField(ZonedDateTime date, char letter) {
        return switch (letter) {
            case 'd' -> padded(date.getDayOfMonth(), 2);
            case 'j' -> date.getDayOfMonth();
            case 'D' -> nameOf(date.getDayOfWeek()).substring(0, 3);
            case 'l' -> nameOf(date.getDayOfWeek());
            case 'N' -> date.getDayOfWeek().getValue();
            case 'w' -> date.getDayOfWeek().getValue() % 7;
            case 'S' -> ordinalSuffix(date.getDayOfMonth());
            case 'z' -> date.getDayOfYear() - 1;
            case 'W' -> padded(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'F' -> nameOf(date.getMonth());
            case 'M' -> nameOf(date.getMonth()).substring(0, 3);
            case 'm' -> padded(date.getMonthValue(), 2);
            case 'n' -> date.getMonthValue();
            case 't' -> date.toLocalDate().lengthOfMonth();
            case 'L' -> date.toLocalDate().isLeapYear() ? 1 : 0;
            case 'o' -> date.get(IsoFields.WEEK_BASED_YEAR);
            case 'Y' -> (date.getYear() < 0 ? "-" : "") + padded(Math.abs(date.getYear()), 4);
            case 'y' -> padded(Math.floorMod(date.getYear(), 100), 2);
            default -> timeField(date, letter);
        };
    }

    private static Object timeField(ZonedDateTime date, char letter) {
        int halfDayHour = (date.getHour() + 11) % 12 + 1;
        return switch (letter) {
            case 'a' -> date.getHour() < 12 ? "am" : "pm";
            case 'A' -> date.getHour() < 12 ? "AM" : "PM";
            case 'B' -> padded(Math.floorMod(date.toEpochSecond() + 3600, 86_400) * 10 / 864, 3);
            case 'g' -> halfDayHour;
            case 'h' -> padded(halfDayHour, 2);
            case 'G' -> date.getHour();
            case 'H' -> padded(date.getHour(), 2);
            case 'i' -> padded(date.getMinute(), 2);
            case 's' -> padded(date.getSecond(), 2);
            case 'u' -> padded(date.getNano() / 1_000, 6);
            case 'v' -> padded(date.getNano() / 1_000_000, 3);
            case 'c' -> print(date, "Y-m-d\\TH:i:sP");
            case 'r' -> print(date, "D, d M Y H:i:s O");
            case 'U' -> date.toEpochSecond();
            default -> zoneField(date, letter);
        };
    }

    private static Object zoneField(ZonedDateTime date, char letter) {
        ZoneId zone = date.getZone().equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : date.getZone();
        return switch (letter) {
            case 'e' -> zone.getId();
            case 'I' -> zone.getRules().isDaylightSavings(date.toInstant()) ? 1 : 0;
            case 'O' -> OFFSET.format(date).replace(":", "");
            case 'P' -> OFFSET.format(date);
            case 'p' -> date.getOffset().getId();
            case 'T' -> ABBREVIATION.format(date.withZoneSameInstant(zone));
            case 'Z' -> date.getOffset().getTotalSeconds();
            default -> letter;
        };
    }

    private static String ordinalSuffix(int day) {
        return switch (day / 10 == 1 ? 0 : day % 10) {
            case 1 -> "st";
            case 2 -> "nd";
            case 3 -> "rd";
            default -> "th";
        };
    }

    private static String nameOf(Enum<?> constant) {
        return Str.title(constant.name());
    }

    private static String padded(int number, int digits) {
        return Str.padLeft(Integer.toString(number), digits, "0");
    }
}
