package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpMagic;
import io.github.laravelspring.expression.internal.runtime.PhpPatterns;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The time from one date to another, with the properties of PHP's {@code DateInterval}. */
record DateInterval(ZonedDateTime from, ZonedDateTime to) implements PhpMagic {

    static final int ABSOLUTE = 1;
    static final int RELATIVE_TO_NOW = 2;
    static final int RELATIVE_TO_OTHER = 3;

    /** The group of the language files that holds the words. */
    private static final String LINES = "relative_time.";

    private static final String LETTERS = "ymdhis";
    private static final List<DateUnit> UNITS =
            List.of(DateUnit.YEAR, DateUnit.MONTH, DateUnit.DAY, DateUnit.HOUR, DateUnit.MINUTE, DateUnit.SECOND);
    private static final List<DateUnit> SPOKEN_UNITS = List.of(
            DateUnit.YEAR,
            DateUnit.MONTH,
            DateUnit.WEEK,
            DateUnit.DAY,
            DateUnit.HOUR,
            DateUnit.MINUTE,
            DateUnit.SECOND);

    @Override
    public @Nullable Object get(PhpFrame frame, String name) {
        if (name.length() == 1 && LETTERS.contains(name)) {
            return split(UNITS).get(UNITS.get(LETTERS.indexOf(name)));
        }
        return switch (name) {
            case "days" -> Math.abs(DateUnit.DAY.whole(from, to));
            case "invert" -> to.isBefore(from) ? 1L : 0L;
            default -> DateUnit.named(name).<Object>map(split(UNITS)::get).orElse(PhpTypes.MISSING);
        };
    }

    @Override
    public String call(PhpFrame frame, String name, @Nullable Object[] arguments) {
        return switch (name) {
            case "format" ->
                PhpPatterns.compile("/%(.)/")
                        .matcher(PhpTypes.text(PhpArray.of(arguments).get(0)))
                        .replaceAll(field -> Matcher.quoteReplacement(field(frame, field.group(1))));
            case "forHumans" -> forHumans(frame, ABSOLUTE, false, SPOKEN_UNITS.size());
            default ->
                throw new PhpError(
                        "Undefined method " + name + "() on DateInterval, which has format() and forHumans().");
        };
    }

    /** Such as "3 days ago", which is how {@code from} stands to {@code to}. */
    String forHumans(PhpFrame frame, int syntax, boolean brief, int parts) {
        List<String> words = split(SPOKEN_UNITS).entrySet().stream()
                .filter(part -> part.getValue() > 0)
                .limit(parts)
                .map(part -> amount(frame, part.getKey(), part.getValue(), brief))
                .toList();
        String time = words.isEmpty()
                ? amount(frame, DateUnit.SECOND, 0, brief)
                : String.join(line(frame, "separator", 1, ""), words);
        boolean later = from.isAfter(to);
        if (syntax == ABSOLUTE) {
            return time;
        }
        return line(
                frame,
                syntax == RELATIVE_TO_NOW ? (later ? "from_now" : "ago") : (later ? "after" : "before"),
                1,
                time);
    }

    private String field(PhpFrame frame, String letter) {
        return switch (letter) {
            case "a" -> PhpTypes.text(get(frame, "days"));
            case "R" -> to.isBefore(from) ? "-" : "+";
            case "r" -> to.isBefore(from) ? "-" : "";
            case "y", "m", "d", "h", "i", "s" -> PhpTypes.text(get(frame, letter));
            case "Y", "M", "D", "H", "I", "S" -> Str.padLeft(field(frame, Str.lower(letter)), 2, "0");
            default -> letter.equals("%") ? letter : "%" + letter;
        };
    }

    private Map<DateUnit, Long> split(List<DateUnit> units) {
        ZonedDateTime reached = from.isAfter(to) ? to : from;
        ZonedDateTime end = from.isAfter(to) ? from : to;
        Map<DateUnit, Long> amounts = new LinkedHashMap<>();
        for (DateUnit unit : units) {
            long amount = unit.whole(reached, end);
            amounts.put(unit, amount);
            reached = unit.add(reached, amount, false);
        }
        return amounts;
    }

    private static String amount(PhpFrame frame, DateUnit unit, long count, boolean brief) {
        return line(frame, (brief ? "short." : "") + Str.lower(unit.name()), count, "");
    }

    /** A language without these lines, and without a fallback that has them, gets the English ones. */
    private static String line(PhpFrame frame, String name, long count, String time) {
        PhpCallable choice = PhpCallables.from(frame, "trans_choice");
        Map<String, String> replacements = Map.of("time", time);
        String line = PhpTypes.text(
                choice.call(LINES + name, count, replacements, frame.execution().locale()));
        return line.equals(LINES + name) ? PhpTypes.text(choice.call(LINES + name, count, replacements, "en")) : line;
    }
}
