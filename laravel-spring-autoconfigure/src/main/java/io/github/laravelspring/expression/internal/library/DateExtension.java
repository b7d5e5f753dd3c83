package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.NamedArgument;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpExtension;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpMethods;
import io.github.laravelspring.expression.internal.runtime.PhpProperties;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.Str;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives Carbon's methods and properties to the JDK's dates. Differences are signed and have fractions, as in Carbon 3. */
final class DateExtension implements PhpExtension {

    private static final Pattern UNIT_METHOD = Pattern.compile(
            "(add|sub|startOf|endOf|diffIn|floatDiffIn|isSame|isCurrent|isNext|isLast)(\\p{Lu}\\p{Ll}+)(No|Without|With)?(?:Overflow)?");

    private static final Map<String, String> ALIASES = NameTables.pairs(
            "clone=copy|toImmutable=copy|toMutable=copy|toDateTime=copy"
                    + "|timezone=setTimezone|tz=setTimezone|equalTo=eq|notEqualTo=ne|greaterThan=gt|isAfter=gt|greaterThanOrEqualTo=gte"
                    + "|lessThan=lt|isBefore=lt|lessThanOrEqualTo=lte|isBetween=between|fromNow=diffForHumans|ago=diffForHumans"
                    + "|since=diffForHumans|isToday=isCurrentDay|isTomorrow=isNextDay|isYesterday=isLastDay|subtract=sub");

    private static final Map<String, String> FORMATS = NameTables.pairs("toDateString=Y-m-d|toTimeString=H:i:s"
            + "|toDateTimeString=Y-m-d H:i:s|toDateTimeLocalString=Y-m-d\\TH:i:s|toFormattedDateString=M j, Y"
            + "|toFormattedDayDateString=D, M j, Y|toDayDateTimeString=D, M j, Y g:i A|toAtomString=c|toIso8601String=c"
            + "|toRfc3339String=c|toW3cString=c|toRssString=r|toRfc2822String=r|toCookieString=l, d-M-Y H:i:s T");

    private static final Map<String, String> NUMBERS = NameTables.pairs(
            "year=Y|month=n|day=j|hour=G|minute=i|second=s|micro=u"
                    + "|microsecond=u|millisecond=v|timestamp=U|dayOfWeek=w|dayOfWeekIso=N|daysInMonth=t|weekOfYear=W|isoWeek=W|offset=Z");

    private static final Map<String, String> ENGLISH_TEXTS = NameTables.pairs(
            "englishDayOfWeek=l|shortEnglishDayOfWeek=D|englishMonth=F|shortEnglishMonth=M|timezoneName=e|tzName=e|timezone=e|tz=e");

    private static final Map<String, String> TEXTS =
            NameTables.pairs("dayName=l|shortDayName=D|monthName=F|shortMonthName=M");

    private static final Map<String, ChronoField> SETTERS = Map.of(
            "year", ChronoField.YEAR,
            "month", ChronoField.MONTH_OF_YEAR,
            "day", ChronoField.DAY_OF_MONTH,
            "hour", ChronoField.HOUR_OF_DAY,
            "minute", ChronoField.MINUTE_OF_HOUR,
            "second", ChronoField.SECOND_OF_MINUTE);

    private final Map<String, PhpFunction> methods = PhpExtension.methodsOf(CarbonMethods.class);

    @FunctionalInterface
    private interface DateMethod {

        Object apply(PhpFrame frame, ZonedDateTime date, PhpArray arguments);

        default Object call(PhpFrame frame, @Nullable Object receiver, @Nullable Object[] arguments) {
            PhpArray values = PhpArray.of(arguments)
                    .map((value, index) -> value instanceof NamedArgument named ? named.value() : value);
            return apply(frame, frame.library().date(receiver), values);
        }
    }

    @Override
    public boolean appliesTo(Class<?> type) {
        return PhpTypes.isDate(type) || type == LocalTime.class;
    }

    @Override
    public @Nullable PhpFunction method(String written) {
        String name = ALIASES.getOrDefault(written, written);
        PhpFunction fixed = PhpMethods.lookUp(methods, name);
        DateMethod derived = fixed == null ? derived(name) : null;
        return derived == null ? fixed : derived::call;
    }

    @Override
    public PhpProperties.@Nullable Reader property(String name) {
        DateMethod reader = reader(name);
        return reader == null ? null : (frame, date) -> reader.call(frame, date, new Object[0]);
    }

    @Override
    public Collection<String> names() {
        return Stream.of(methods, ALIASES, FORMATS)
                .flatMap(table -> table.keySet().stream())
                .toList();
    }

    private static @Nullable DateMethod reader(String name) {
        String number = NUMBERS.get(name);
        String english = ENGLISH_TEXTS.get(name);
        String text = TEXTS.get(name);
        if (number != null) {
            return (frame, date, none) -> Long.valueOf(PhpDates.format(date, number));
        } else if (english != null) {
            return (frame, date, none) -> PhpDates.format(date, english);
        } else if (text != null) {
            return (frame, date, none) -> CarbonMethods.translatedFormat(frame, date, text);
        }
        return switch (name) {
            case "dayOfYear" -> (frame, date, none) -> date.getDayOfYear();
            case "quarter" -> (frame, date, none) -> date.get(IsoFields.QUARTER_OF_YEAR);
            case "weekOfMonth" -> (frame, date, none) -> (date.getDayOfMonth() + 6) / 7;
            case "age" -> (frame, date, none) -> DateUnit.YEAR.whole(date, DateFunctions.now(frame, null));
            default -> null;
        };
    }

    private static @Nullable DateMethod derived(String name) {
        String format = PhpMethods.lookUp(FORMATS, name);
        ChronoField field = SETTERS.get(Str.lower(Str.chopStart(name, "set")));
        Matcher parts = UNIT_METHOD.matcher(name);
        if (format != null) {
            return (frame, date, none) -> PhpDates.format(date, format);
        } else if (field != null) {
            return (frame, date, arguments) ->
                    arguments.isEmpty() ? date.get(field) : date.with(field, PhpTypes.integer(arguments.get(0)));
        } else if (parts.matches()) {
            boolean overflows = parts.group(3) == null || parts.group(3).equals("With");
            return DateUnit.named(parts.group(2))
                    .map(unit -> ofUnit(parts.group(1), unit, overflows))
                    .orElse(null);
        }
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.equalsIgnoreCase("is" + day))
                .<DateMethod>map(day -> (frame, date, none) -> date.getDayOfWeek() == day)
                .findFirst()
                .orElse(null);
    }

    private static DateMethod ofUnit(String verb, DateUnit unit, boolean overflows) {
        return switch (verb) {
            case "add", "sub" ->
                (frame, date, arguments) -> {
                    long amount = arguments.isEmpty() ? 1 : PhpTypes.integer(arguments.get(0));
                    return unit.add(date, verb.equals("add") ? amount : -amount, overflows);
                };
            case "startOf" -> (frame, date, none) -> unit.start(date);
            case "endOf" -> (frame, date, none) -> unit.end(date);
            case "isSame" ->
                (frame, date, arguments) -> unit.isSame(date, frame.library().date(arguments.get(0)));
            case "diffIn", "floatDiffIn" ->
                (frame, date, arguments) -> {
                    double difference = unit.between(date, frame.library().date(arguments.get(0)));
                    return PhpTypes.truthy(arguments.get(1)) ? Math.abs(difference) : difference;
                };
            default ->
                (frame, date, none) -> {
                    int step = List.of("isLast", "isCurrent", "isNext").indexOf(verb) - 1;
                    return unit.isSame(date, unit.add(DateFunctions.now(frame, date.getZone()), step, false));
                };
        };
    }
}
