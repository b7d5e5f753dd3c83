package io.github.laravelspring.support;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;

/** The names of months, days and zones that both date readers know. */
final class DateWords {

    static final String MONTH = "january|february|march|april|may|june|july|august|september|october|november"
            + "|december|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec";
    static final String WEEKDAY =
            "(?:mon|tues|wednes|thurs|fri|satur|sun)days?|tues|thurs?|mon|tue|wed|thu|fri|sat|sun";

    /** Offsets in minutes. */
    private static final Map<String, Integer> ABBREVIATIONS = Map.ofEntries(
            Map.entry("est", -300),
            Map.entry("edt", -240),
            Map.entry("cst", -360),
            Map.entry("cdt", -300),
            Map.entry("mst", -420),
            Map.entry("mdt", -360),
            Map.entry("pst", -480),
            Map.entry("pdt", -420),
            Map.entry("hst", -600),
            Map.entry("wet", 0),
            Map.entry("west", 60),
            Map.entry("bst", 60),
            Map.entry("cet", 60),
            Map.entry("cest", 120),
            Map.entry("eet", 120),
            Map.entry("eest", 180),
            Map.entry("msk", 180),
            Map.entry("hkt", 480),
            Map.entry("jst", 540),
            Map.entry("kst", 540),
            Map.entry("aest", 600),
            Map.entry("aedt", 660),
            Map.entry("nzst", 720),
            Map.entry("nzdt", 780));

    static final String ZONE = "(?:gmt|utc)?[+-](?:\\d{1,2}:\\d\\d|\\d{4}|\\d{1,2})(?!\\d)|[a-z]+(?:/[a-z0-9_+-]+){1,2}"
            + "|(?:utc|gmt|z|" + String.join("|", ABBREVIATIONS.keySet()) + ")(?![a-z])";

    private DateWords() {}

    static int month(String name) {
        return startingWith(name, Month.values()).getValue();
    }

    static DayOfWeek weekday(String name) {
        return startingWith(name, DayOfWeek.values());
    }

    /** Two digits mean a year from 1970 to 2069. */
    static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    static int nanos(String fraction) {
        return Integer.parseInt((fraction + "00000000").substring(0, 9));
    }

    /** An unknown zone is a {@link DateTimeException}. */
    static ZoneId zone(String text) {
        String name = Str.lower(text);
        if (name.contains("/")) {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findAny()
                    .orElse(text));
        }
        Integer minutes = ABBREVIATIONS.get(name);
        if (minutes != null) {
            return ZoneOffset.ofTotalSeconds(minutes * 60);
        }
        String offset = name.replaceFirst("^[a-z]+", "").replaceFirst("^([+-])(\\d:)", "$10$2");
        return offset.isEmpty() ? ZoneId.of(name.equals("gmt") ? "GMT" : "UTC") : ZoneOffset.of(offset);
    }

    private static <E extends Enum<E>> E startingWith(String name, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().regionMatches(true, 0, name, 0, 3))
                .findFirst()
                .orElseThrow();
    }
}
