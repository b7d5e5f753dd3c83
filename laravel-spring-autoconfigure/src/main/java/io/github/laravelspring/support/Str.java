package io.github.laravelspring.support;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Laravel's string helpers, with its order of arguments. Lengths and positions count Unicode code points. */
public final class Str {

    private Str() {}

    /** Starts a chain of these methods. Null counts as empty. */
    public static FluentString of(@Nullable CharSequence value) {
        return new FluentString(Objects.toString(value, ""));
    }

    // Case

    public static String lower(String value) {
        return value.toLowerCase(Locale.ROOT);
    }

    public static String upper(String value) {
        return value.toUpperCase(Locale.ROOT);
    }

    public static String ucfirst(String value) {
        return upper(take(value, 1)) + substr(value, 1);
    }

    public static String lcfirst(String value) {
        return lower(take(value, 1)) + substr(value, 1);
    }

    public static String ucwords(String value) {
        return Casing.ucwords(value);
    }

    /** Splits before each capital letter. */
    public static List<String> ucsplit(String value) {
        return Casing.ucsplit(value);
    }

    public static String title(String value) {
        return Casing.title(value);
    }

    /** {@code lostBag} and {@code lost_bag} both become {@code Lost Bag}. */
    public static String headline(String value) {
        return Casing.headline(value);
    }

    /** Every capital starts a word, so {@code APIKey} becomes {@code a_p_i_key}. */
    public static String snake(String value) {
        return snake(value, "_");
    }

    public static String snake(String value, String delimiter) {
        return Casing.snake(value, delimiter);
    }

    public static String kebab(String value) {
        return snake(value, "-");
    }

    public static String studly(String value) {
        return Casing.studly(value);
    }

    public static String camel(String value) {
        return lcfirst(studly(value));
    }

    /** Drops the characters that have no ASCII spelling, such as Chinese ones. */
    public static String ascii(String value) {
        return Transliteration.ascii(value);
    }

    public static String slug(String title) {
        return slug(title, "-");
    }

    public static String slug(String title, String separator) {
        return Transliteration.slug(title, separator);
    }

    // Inflection

    public static String plural(String word) {
        return Pluralizer.plural(word);
    }

    public static String plural(String word, long count) {
        return count == 1 || count == -1 ? word : plural(word);
    }

    public static String plural(String word, Collection<?> counted) {
        return plural(word, counted.size());
    }

    /** Makes the last word of {@code SalesPerson} plural. */
    public static String pluralStudly(String value) {
        return pluralStudly(value, 2);
    }

    public static String pluralStudly(String value, long count) {
        String last = value.replaceFirst("^.*(?=[A-Z])", "");
        return value.substring(0, value.length() - last.length()) + plural(last, count);
    }

    public static String singular(String word) {
        return Pluralizer.singular(word);
    }

    /** The conventional table of a model with this simple name: {@code sales_people}. */
    public static String tableName(String className) {
        return snake(pluralStudly(className));
    }

    /** The conventional foreign key to a model with this simple name: {@code sales_person_id}. */
    public static String foreignKey(String className) {
        return snake(className) + "_id";
    }

    // Tests

    /** Whether the whole value matches a pattern in which {@code *} stands for any text. */
    public static boolean is(String pattern, String value) {
        return Replacements.matchesWildcard(pattern, value);
    }

    public static boolean is(Collection<String> patterns, String value) {
        return patterns.stream().anyMatch(pattern -> is(pattern, value));
    }

    /** An empty needle is never found, here or by {@code startsWith} and {@code endsWith}. */
    public static boolean contains(String haystack, String needle) {
        return !needle.isEmpty() && haystack.contains(needle);
    }

    public static boolean contains(String haystack, String needle, boolean ignoreCase) {
        return ignoreCase ? contains(lower(haystack), lower(needle)) : contains(haystack, needle);
    }

    public static boolean contains(String haystack, Collection<String> needles) {
        return needles.stream().anyMatch(needle -> contains(haystack, needle));
    }

    public static boolean containsAll(String haystack, Collection<String> needles) {
        return needles.stream().allMatch(needle -> contains(haystack, needle));
    }

    public static boolean startsWith(String haystack, String needle) {
        return !needle.isEmpty() && haystack.startsWith(needle);
    }

    public static boolean startsWith(String haystack, Collection<String> needles) {
        return needles.stream().anyMatch(needle -> startsWith(haystack, needle));
    }

    public static boolean endsWith(String haystack, String needle) {
        return !needle.isEmpty() && haystack.endsWith(needle);
    }

    public static boolean endsWith(String haystack, Collection<String> needles) {
        return needles.stream().anyMatch(needle -> endsWith(haystack, needle));
    }

    public static boolean isAscii(String value) {
        return value.chars().allMatch(character -> character < 128);
    }

    public static boolean isJson(String value) {
        return TextFormats.isJson(value);
    }

    /** Whether this is an absolute URL with one of the protocols, or with a well-known one when none is given. */
    public static boolean isUrl(String value, String... protocols) {
        return TextFormats.isUrl(value, protocols);
    }

    public static boolean isUuid(String value) {
        return TextFormats.isUuid(value);
    }

    public static boolean isUlid(String value) {
        return TextFormats.isUlid(value);
    }

    // Measures

    public static int length(String value) {
        return value.codePointCount(0, value.length());
    }

    /** The number of terminal columns: East Asian characters take two. */
    public static int width(String value) {
        return Excerpts.width(value);
    }

    /** Counts runs of ASCII letters, which may hold apostrophes and hyphens. */
    public static int wordCount(String value) {
        return (int)
                Pattern.compile("[A-Za-z'][A-Za-z'-]*").matcher(value).results().count();
    }

    public static int substrCount(String haystack, String needle) {
        return Replacements.count(haystack, needle);
    }

    // Parts

    public static String substr(String value, int start) {
        return substr(value, start, Integer.MAX_VALUE);
    }

    /** A negative start counts from the end, and a negative length leaves that many off the end. */
    public static String substr(String value, int start, int length) {
        return Excerpts.substr(value, start, length);
    }

    /** The first characters, or the last ones when the limit is negative. */
    public static String take(String value, int limit) {
        return limit < 0 ? substr(value, limit) : substr(value, 0, limit);
    }

    /** The whole subject when the search is absent, as with the other {@code before} and {@code after} methods. */
    public static String before(String subject, String search) {
        int index = subject.indexOf(search);
        return index < 0 || search.isEmpty() ? subject : subject.substring(0, index);
    }

    public static String beforeLast(String subject, String search) {
        int index = subject.lastIndexOf(search);
        return index < 0 ? subject : subject.substring(0, index);
    }

    public static String after(String subject, String search) {
        int index = subject.indexOf(search);
        return index < 0 ? subject : subject.substring(index + search.length());
    }

    public static String afterLast(String subject, String search) {
        int index = subject.lastIndexOf(search);
        return index < 0 || search.isEmpty() ? subject : subject.substring(index + search.length());
    }

    public static String between(String subject, String from, String to) {
        return from.isEmpty() || to.isEmpty() ? subject : beforeLast(after(subject, from), to);
    }

    public static String betweenFirst(String subject, String from, String to) {
        return from.isEmpty() || to.isEmpty() ? subject : before(after(subject, from), to);
    }

    public static String limit(String value) {
        return limit(value, 100);
    }

    public static String limit(String value, int limit) {
        return limit(value, limit, "...");
    }

    /** Cuts to a {@linkplain #width width}; the end is added beyond it. */
    public static String limit(String value, int limit, String end) {
        return Excerpts.limit(value, limit, end);
    }

    public static String words(String value) {
        return words(value, 100);
    }

    public static String words(String value, int words) {
        return words(value, words, "...");
    }

    public static String words(String value, int words, String end) {
        return Excerpts.words(value, words, end);
    }

    /** The phrase with up to {@code radius} characters on each side, or null when it is absent. */
    public static @Nullable String excerpt(String text, String phrase, int radius) {
        return Excerpts.excerpt(text, phrase, radius, "...");
    }

    /** The first match's first group, or the match itself when the pattern has none; else an empty string. */
    public static String match(Pattern pattern, String subject) {
        return matchAll(pattern, subject).stream().findFirst().orElse("");
    }

    public static List<String> matchAll(Pattern pattern, String subject) {
        return pattern.matcher(subject)
                .results()
                .map(match -> Objects.toString(match.group(Math.min(1, match.groupCount())), ""))
                .toList();
    }

    // Replacements

    public static String replace(String search, String replacement, String subject) {
        return search.isEmpty() ? subject : subject.replace(search, replacement);
    }

    public static String replace(List<String> searches, String replacement, String subject) {
        return replace(searches, Collections.nCopies(searches.size(), replacement), subject);
    }

    /** Replaces pair after pair, so a later search sees the earlier replacements; {@link #swap} does not. */
    public static String replace(List<String> searches, List<String> replacements, String subject) {
        return Replacements.pairwise(searches, replacements, subject);
    }

    public static String replaceFirst(String search, String replacement, String subject) {
        return Replacements.at(subject.indexOf(search), search, replacement, subject);
    }

    public static String replaceLast(String search, String replacement, String subject) {
        return Replacements.at(subject.lastIndexOf(search), search, replacement, subject);
    }

    public static String replaceStart(String search, String replacement, String subject) {
        return subject.startsWith(search) ? replaceFirst(search, replacement, subject) : subject;
    }

    public static String replaceEnd(String search, String replacement, String subject) {
        return subject.endsWith(search) ? replaceLast(search, replacement, subject) : subject;
    }

    /** Replaces each occurrence with the next replacement. */
    public static String replaceArray(String search, List<String> replacements, String subject) {
        return Replacements.inTurn(search, replacements, subject);
    }

    /** Replaces in one pass, trying the longest key first. */
    public static String swap(Map<String, String> replacements, String subject) {
        return Replacements.swap(replacements, subject);
    }

    public static String remove(String search, String subject) {
        return replace(search, "", subject);
    }

    public static String remove(List<String> searches, String subject) {
        return replace(searches, "", subject);
    }

    public static String mask(String value, String character, int index) {
        return mask(value, character, index, Integer.MAX_VALUE);
    }

    /** Hides the part that {@link #substr(String, int, int)} would return. */
    public static String mask(String value, String character, int index, int length) {
        return Excerpts.mask(value, character, index, length);
    }

    public static String reverse(String value) {
        return new StringBuilder(value).reverse().toString();
    }

    public static String repeat(String value, int times) {
        return value.repeat(times);
    }

    public static String wordWrap(String value, int width) {
        return Excerpts.wordWrap(value, width, "\n");
    }

    // Ends

    /** Removes white space, with no-break and zero-width spaces and byte-order marks. */
    public static String trim(String value) {
        return ltrim(rtrim(value));
    }

    public static String trim(String value, String characters) {
        return ltrim(rtrim(value, characters), characters);
    }

    public static String ltrim(String value) {
        return Whitespace.trimStart(value, Whitespace::isBlank);
    }

    public static String ltrim(String value, String characters) {
        return Whitespace.trimStart(value, Whitespace.anyOf(characters));
    }

    public static String rtrim(String value) {
        return Whitespace.trimEnd(value, Whitespace::isBlank);
    }

    public static String rtrim(String value, String characters) {
        return Whitespace.trimEnd(value, Whitespace.anyOf(characters));
    }

    /** Trims, and turns each inner run of white space into one space. */
    public static String squish(String value) {
        return Whitespace.squish(value);
    }

    /** The value with exactly one leading prefix. */
    public static String start(String value, String prefix) {
        return prefix + Replacements.withoutLeading(value, prefix);
    }

    /** The value with exactly one trailing suffix. */
    public static String finish(String value, String suffix) {
        return Replacements.withoutTrailing(value, suffix) + suffix;
    }

    public static String chopStart(String value, String prefix) {
        return replaceStart(prefix, "", value);
    }

    public static String chopEnd(String value, String suffix) {
        return replaceEnd(suffix, "", value);
    }

    public static String wrap(String value, String around) {
        return wrap(value, around, around);
    }

    public static String wrap(String value, String before, String after) {
        return before + value + after;
    }

    public static String unwrap(String value, String before, String after) {
        return chopEnd(chopStart(value, before), after);
    }

    public static String padLeft(String value, int length) {
        return padLeft(value, length, " ");
    }

    public static String padLeft(String value, int length, String pad) {
        return Excerpts.padding(pad, length - length(value)) + value;
    }

    public static String padRight(String value, int length) {
        return padRight(value, length, " ");
    }

    public static String padRight(String value, int length, String pad) {
        return value + Excerpts.padding(pad, length - length(value));
    }

    public static String padBoth(String value, int length) {
        return padBoth(value, length, " ");
    }

    public static String padBoth(String value, int length, String pad) {
        return padRight(Excerpts.padding(pad, (length - length(value)) / 2) + value, length, pad);
    }

    // Generators

    public static String random() {
        return random(16);
    }

    /** Letters and digits from a secure generator. */
    public static String random(int length) {
        return Identifiers.random(Identifiers.LETTERS + Identifiers.DIGITS, length);
    }

    /** A secure random password with at least one letter, digit and symbol. */
    public static String password(int length) {
        return Identifiers.password(length);
    }

    public static UUID uuid() {
        return UUID.randomUUID();
    }

    /** A UUID whose text sorts after that of every earlier one from this process. */
    public static UUID uuid7() {
        return Identifiers.uuid7();
    }

    public static UUID orderedUuid() {
        return uuid7();
    }

    public static String ulid() {
        return Identifiers.ulid();
    }
}
