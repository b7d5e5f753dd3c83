package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpMagic;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.Str;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date with the locale that it is written in, as {@code $date->locale('fr')} gives. Names come from the JDK. */
record LocalizedDate(ZonedDateTime date, String locale) implements PhpMagic {

    private static final Pattern NAME_LETTER = Pattern.compile("(?s)\\\\.|[DlMF]");
    private static final Pattern ISO_TOKEN = Pattern.compile(
            "(?s)\\[[^]]*+]|\\\\.|LTS?|L{1,4}|l{1,4}|YYYY|YY|Y|M{1,4}|Do|DD?|d{1,4}|HH?|hh?|mm?|ss?|SSS|WW?|ZZ?|[AaXxQEz]");

    /** Moment's tokens that PHP has a letter for. */
    private static final Map<String, String> LETTERS = NameTables.pairs(
            "YYYY=Y|YY=y|Y=Y|MMMM=F|MMM=M|MM=m|M=n|DD=d|D=j|dddd=l|ddd=D|d=w|E=N|HH=H|H=G|hh=h|h=g|mm=i|ss=s|SSS=v|WW=W|Z=P|ZZ=O|z=T|X=U|x=Uv|A=A|a=a");

    private static final Map<String, String> ENGLISH_FORMATS =
            NameTables.pairs("Do=jS|LT=g:i A|LTS=g:i:s A|L=m/d/Y|LL=F j, Y|LLL=F j, Y g:i A"
                    + "|LLLL=l, F j, Y g:i A|l=n/j/Y|ll=M j, Y|lll=M j, Y g:i A|llll=D, M j, Y g:i A");

    @Override
    public @Nullable Object get(PhpFrame frame, String name) {
        return frame.execution().inLocale(locale, () -> frame.property(date, name));
    }

    @Override
    public @Nullable Object call(PhpFrame frame, String name, @Nullable Object[] arguments) {
        Object result = frame.execution().inLocale(locale, () -> frame.invoke(date, name, arguments));
        return result instanceof ZonedDateTime changed ? new LocalizedDate(changed, locale) : result;
    }

    /** A PHP format, with the names of days and months in the locale. */
    String translatedFormat(String format) {
        String named = NAME_LETTER.matcher(format).replaceAll(letter -> switch (letter.group()) {
            case "D" -> literal(date.getDayOfWeek().getDisplayName(TextStyle.SHORT, javaLocale()));
            case "l" -> literal(date.getDayOfWeek().getDisplayName(TextStyle.FULL, javaLocale()));
            case "M" -> literal(date.getMonth().getDisplayName(TextStyle.SHORT, javaLocale()));
            case "F" -> literal(date.getMonth().getDisplayName(TextStyle.FULL, javaLocale()));
            default -> "$0";
        });
        return PhpDates.format(date, named);
    }

    /** A format of Moment.js. */
    String isoFormat(String format) {
        return ISO_TOKEN.matcher(format).replaceAll(token -> Matcher.quoteReplacement(isoField(token.group())));
    }

    @Override
    public String toString() {
        return PhpTypes.text(date);
    }

    private String isoField(String token) {
        if (token.startsWith("[") || token.startsWith("\\")) {
            return token.substring(1, token.length() - (token.startsWith("[") ? 1 : 0));
        }
        boolean english = javaLocale().getLanguage().equals("en") && !locale.endsWith("GB");
        String format = english ? ENGLISH_FORMATS.getOrDefault(token, LETTERS.get(token)) : LETTERS.get(token);
        if (format != null) {
            return translatedFormat(format);
        }
        return switch (token) {
            case "Do" -> translatedFormat("j");
            case "dd" -> Str.take(translatedFormat("D"), 2);
            case "m" -> Integer.toString(date.getMinute());
            case "s" -> Integer.toString(date.getSecond());
            case "W" -> Integer.toString(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case "Q" -> Integer.toString(date.get(IsoFields.QUARTER_OF_YEAR));
            default -> localizedFormat(token).withLocale(javaLocale()).format(date);
        };
    }

    private static DateTimeFormatter localizedFormat(String token) {
        return switch (token) {
            case "LT" -> DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT);
            case "LTS" -> DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
            case "L", "l" -> DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT);
            case "LL" -> DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
            case "ll" -> DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);
            case "LLL" -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT);
            case "lll" -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
            default -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.FULL, FormatStyle.SHORT);
        };
    }

    private Locale javaLocale() {
        return Locale.forLanguageTag(locale.replace('_', '-'));
    }

    private static String literal(String text) {
        return Matcher.quoteReplacement(text.replaceAll("[A-Za-z]", "\\\\$0"));
    }
}
