package io.github.laravelspring.support;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text with {@link Str}'s methods as a chain, made by {@link Str#of}. Immutable. */
public final class FluentString implements CharSequence, Conditionable<FluentString>, Macroable, Serializable {

    private static final long serialVersionUID = 1;
    private static final Macros<FluentString> MACROS = new Macros<>("FluentString");

    private final String value;

    FluentString(String value) {
        this.value = value;
    }

    /** Adds a macro for the whole JVM. */
    public static void macro(String name, Macro<FluentString> macro) {
        MACROS.register(name, macro);
    }

    public FluentString append(String... texts) {
        return Str.of(value + String.join("", texts));
    }

    public FluentString prepend(String... texts) {
        return Str.of(String.join("", texts) + value);
    }

    public FluentString newLine() {
        return append("\n");
    }

    public FluentList<String> explode(String delimiter) {
        return FluentList.of(value.split(Pattern.quote(delimiter), -1));
    }

    public FluentList<String> split(Pattern pattern) {
        return FluentList.of(pattern.split(value, -1));
    }

    public FluentString replaceMatches(Pattern pattern, String replacement) {
        return Str.of(pattern.matcher(value).replaceAll(replacement));
    }

    public boolean test(Pattern pattern) {
        return pattern.matcher(value).find();
    }

    public boolean exactly(CharSequence other) {
        return value.contentEquals(other);
    }

    public boolean isNotEmpty() {
        return !isEmpty();
    }

    public FluentString whenEmpty(UnaryOperator<FluentString> action) {
        return when(isEmpty(), action);
    }

    public FluentString whenNotEmpty(UnaryOperator<FluentString> action) {
        return unless(isEmpty(), action);
    }

    public FluentString lower() {
        return Str.of(Str.lower(value));
    }

    public FluentString upper() {
        return Str.of(Str.upper(value));
    }

    public FluentString ucfirst() {
        return Str.of(Str.ucfirst(value));
    }

    public FluentString lcfirst() {
        return Str.of(Str.lcfirst(value));
    }

    public FluentString ucwords() {
        return Str.of(Str.ucwords(value));
    }

    public FluentList<String> ucsplit() {
        return FluentList.make(Str.ucsplit(value));
    }

    public FluentString title() {
        return Str.of(Str.title(value));
    }

    public FluentString headline() {
        return Str.of(Str.headline(value));
    }

    public FluentString snake() {
        return Str.of(Str.snake(value));
    }

    public FluentString snake(String delimiter) {
        return Str.of(Str.snake(value, delimiter));
    }

    public FluentString kebab() {
        return Str.of(Str.kebab(value));
    }

    public FluentString studly() {
        return Str.of(Str.studly(value));
    }

    public FluentString camel() {
        return Str.of(Str.camel(value));
    }

    public FluentString ascii() {
        return Str.of(Str.ascii(value));
    }

    public FluentString slug() {
        return Str.of(Str.slug(value));
    }

    public FluentString slug(String separator) {
        return Str.of(Str.slug(value, separator));
    }

    public FluentString plural() {
        return Str.of(Str.plural(value));
    }

    public FluentString plural(long count) {
        return Str.of(Str.plural(value, count));
    }

    public FluentString plural(Collection<?> counted) {
        return Str.of(Str.plural(value, counted));
    }

    public FluentString pluralStudly() {
        return Str.of(Str.pluralStudly(value));
    }

    public FluentString pluralStudly(long count) {
        return Str.of(Str.pluralStudly(value, count));
    }

    public FluentString singular() {
        return Str.of(Str.singular(value));
    }

    public boolean is(String pattern) {
        return Str.is(pattern, value);
    }

    public boolean is(Collection<String> patterns) {
        return Str.is(patterns, value);
    }

    public boolean contains(String needle) {
        return Str.contains(value, needle);
    }

    public boolean contains(String needle, boolean ignoreCase) {
        return Str.contains(value, needle, ignoreCase);
    }

    public boolean contains(Collection<String> needles) {
        return Str.contains(value, needles);
    }

    public boolean containsAll(Collection<String> needles) {
        return Str.containsAll(value, needles);
    }

    public boolean startsWith(String needle) {
        return Str.startsWith(value, needle);
    }

    public boolean startsWith(Collection<String> needles) {
        return Str.startsWith(value, needles);
    }

    public boolean endsWith(String needle) {
        return Str.endsWith(value, needle);
    }

    public boolean endsWith(Collection<String> needles) {
        return Str.endsWith(value, needles);
    }

    public boolean isAscii() {
        return Str.isAscii(value);
    }

    public boolean isJson() {
        return Str.isJson(value);
    }

    public boolean isUrl(String... protocols) {
        return Str.isUrl(value, protocols);
    }

    public boolean isUuid() {
        return Str.isUuid(value);
    }

    public boolean isUlid() {
        return Str.isUlid(value);
    }

    public int wordCount() {
        return Str.wordCount(value);
    }

    public int substrCount(String needle) {
        return Str.substrCount(value, needle);
    }

    public FluentString substr(int start) {
        return Str.of(Str.substr(value, start));
    }

    public FluentString substr(int start, int length) {
        return Str.of(Str.substr(value, start, length));
    }

    public FluentString take(int limit) {
        return Str.of(Str.take(value, limit));
    }

    public FluentString before(String search) {
        return Str.of(Str.before(value, search));
    }

    public FluentString beforeLast(String search) {
        return Str.of(Str.beforeLast(value, search));
    }

    public FluentString after(String search) {
        return Str.of(Str.after(value, search));
    }

    public FluentString afterLast(String search) {
        return Str.of(Str.afterLast(value, search));
    }

    public FluentString between(String from, String to) {
        return Str.of(Str.between(value, from, to));
    }

    public FluentString betweenFirst(String from, String to) {
        return Str.of(Str.betweenFirst(value, from, to));
    }

    public FluentString limit() {
        return Str.of(Str.limit(value));
    }

    public FluentString limit(int limit) {
        return Str.of(Str.limit(value, limit));
    }

    public FluentString limit(int limit, String end) {
        return Str.of(Str.limit(value, limit, end));
    }

    public FluentString words() {
        return Str.of(Str.words(value));
    }

    public FluentString words(int words) {
        return Str.of(Str.words(value, words));
    }

    public FluentString words(int words, String end) {
        return Str.of(Str.words(value, words, end));
    }

    public FluentString match(Pattern pattern) {
        return Str.of(Str.match(pattern, value));
    }

    public FluentList<String> matchAll(Pattern pattern) {
        return FluentList.make(Str.matchAll(pattern, value));
    }

    public FluentString replace(String search, String replacement) {
        return Str.of(Str.replace(search, replacement, value));
    }

    public FluentString replace(List<String> searches, String replacement) {
        return Str.of(Str.replace(searches, replacement, value));
    }

    public FluentString replace(List<String> searches, List<String> replacements) {
        return Str.of(Str.replace(searches, replacements, value));
    }

    public FluentString replaceFirst(String search, String replacement) {
        return Str.of(Str.replaceFirst(search, replacement, value));
    }

    public FluentString replaceLast(String search, String replacement) {
        return Str.of(Str.replaceLast(search, replacement, value));
    }

    public FluentString replaceStart(String search, String replacement) {
        return Str.of(Str.replaceStart(search, replacement, value));
    }

    public FluentString replaceEnd(String search, String replacement) {
        return Str.of(Str.replaceEnd(search, replacement, value));
    }

    public FluentString replaceArray(String search, List<String> replacements) {
        return Str.of(Str.replaceArray(search, replacements, value));
    }

    public FluentString swap(Map<String, String> replacements) {
        return Str.of(Str.swap(replacements, value));
    }

    public FluentString remove(String search) {
        return Str.of(Str.remove(search, value));
    }

    public FluentString remove(List<String> searches) {
        return Str.of(Str.remove(searches, value));
    }

    public FluentString mask(String character, int index) {
        return Str.of(Str.mask(value, character, index));
    }

    public FluentString mask(String character, int index, int length) {
        return Str.of(Str.mask(value, character, index, length));
    }

    public FluentString reverse() {
        return Str.of(Str.reverse(value));
    }

    public FluentString repeat(int times) {
        return Str.of(Str.repeat(value, times));
    }

    public FluentString wordWrap(int width) {
        return Str.of(Str.wordWrap(value, width));
    }

    public FluentString trim() {
        return Str.of(Str.trim(value));
    }

    public FluentString trim(String characters) {
        return Str.of(Str.trim(value, characters));
    }

    public FluentString ltrim() {
        return Str.of(Str.ltrim(value));
    }

    public FluentString ltrim(String characters) {
        return Str.of(Str.ltrim(value, characters));
    }

    public FluentString rtrim() {
        return Str.of(Str.rtrim(value));
    }

    public FluentString rtrim(String characters) {
        return Str.of(Str.rtrim(value, characters));
    }

    public FluentString squish() {
        return Str.of(Str.squish(value));
    }

    public FluentString start(String prefix) {
        return Str.of(Str.start(value, prefix));
    }

    public FluentString finish(String suffix) {
        return Str.of(Str.finish(value, suffix));
    }

    public FluentString chopStart(String prefix) {
        return Str.of(Str.chopStart(value, prefix));
    }

    public FluentString chopEnd(String suffix) {
        return Str.of(Str.chopEnd(value, suffix));
    }

    public FluentString wrap(String around) {
        return Str.of(Str.wrap(value, around));
    }

    public FluentString wrap(String before, String after) {
        return Str.of(Str.wrap(value, before, after));
    }

    public FluentString unwrap(String before, String after) {
        return Str.of(Str.unwrap(value, before, after));
    }

    public FluentString padLeft(int length) {
        return Str.of(Str.padLeft(value, length));
    }

    public FluentString padLeft(int length, String pad) {
        return Str.of(Str.padLeft(value, length, pad));
    }

    public FluentString padRight(int length) {
        return Str.of(Str.padRight(value, length));
    }

    public FluentString padRight(int length, String pad) {
        return Str.of(Str.padRight(value, length, pad));
    }

    public FluentString padBoth(int length) {
        return Str.of(Str.padBoth(value, length));
    }

    public FluentString padBoth(int length, String pad) {
        return Str.of(Str.padBoth(value, length, pad));
    }

    /** Marks the text as trusted markup. */
    public String value() {
        return toString();
    }

    public HtmlString toHtmlString() {
        return new HtmlString(value);
    }

    @Override
    public boolean hasMacro(String name) {
        return MACROS.has(name);
    }

    @Override
    public @Nullable Object call(String name, @Nullable Object... arguments) {
        return MACROS.call(this, name, arguments);
    }

    /** In UTF-16 units, as {@link CharSequence} requires; {@link Str#length} counts code points. */
    @Override
    public int length() {
        return value.length();
    }

    @Override
    public char charAt(int index) {
        return value.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return value.subSequence(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FluentString text && value.equals(text.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    @JsonValue
    public String toString() {
        return value;
    }
}
