package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpPatterns;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.internal.MeteredText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PHP's {@code preg_} functions. */
@PhpNative
final class PatternFunctions {

    static final int SET_ORDER = 2;
    static final int SPLIT_NO_EMPTY = 1;
    static final int SPLIT_DELIMITERS = 2;

    private static final long BASE_STEPS = 20_000_000;
    private static final long STEPS_PER_CHARACTER = 100;
    private static final Pattern REFERENCE = Pattern.compile("[\\\\$](\\d{1,2})|\\$\\{(\\d{1,2})}|\\\\([\\\\$])");

    private PatternFunctions() {}

    public static int pregMatch(Pattern pattern, String subject, @Nullable PhpReference matches) {
        Matcher match = matcher(pattern, subject);
        boolean found = match.find();
        if (matches != null) {
            matches.set(found ? groups(match, false) : new PhpArray());
        }
        return found ? 1 : 0;
    }

    public static int pregMatchAll(
            Pattern pattern, String subject, @Nullable PhpReference matches, @PhpDefault("1") int flags) {
        Matcher match = matcher(pattern, subject);
        List<PhpArray> sets = new ArrayList<>();
        while (match.find()) {
            sets.add(groups(match, flags != SET_ORDER));
        }
        if (matches != null && flags == SET_ORDER) {
            matches.set(PhpArray.ofValues(sets));
        } else if (matches != null) {
            PhpArray shape = sets.isEmpty() ? ArrayFunctions.arrayFill(0, match.groupCount() + 1, "") : sets.get(0);
            matches.set(shape.map((first, key) ->
                    PhpArray.ofValues(sets.stream().map(set -> set.get(key)).toList())));
        }
        return sets.size();
    }

    public static Object pregReplace(
            @Nullable Object pattern,
            @Nullable Object replacement,
            @Nullable Object subject,
            @PhpDefault("-1") int limit) {
        return TextFunctions.replaceEach(
                pattern,
                replacement,
                subject,
                (text, search, template) ->
                        replace(PhpPatterns.compile(search), text, limit, match -> expand(template, match)));
    }

    public static Object pregReplaceCallback(
            @Nullable Object pattern, PhpCallable callback, @Nullable Object subject, @PhpDefault("-1") int limit) {
        return TextFunctions.replaceEach(
                pattern,
                "",
                subject,
                (text, search, template) -> replace(
                        PhpPatterns.compile(search),
                        text,
                        limit,
                        match -> PhpTypes.text(callback.call(groups(match, false)))));
    }

    public static PhpArray pregSplit(
            Pattern pattern, String subject, @PhpDefault("-1") int limit, @PhpDefault("0") int flags) {
        PhpArray parts = new PhpArray();
        Consumer<@Nullable String> add = part -> {
            if (part != null && !(part.isEmpty() && (flags & SPLIT_NO_EMPTY) != 0)) {
                parts.append(part);
            }
        };
        Matcher match = matcher(pattern, subject);
        int start = 0;
        while ((limit <= 0 || parts.size() < limit - 1) && match.find()) {
            add.accept(subject.substring(start, match.start()));
            for (int group = 1; (flags & SPLIT_DELIMITERS) != 0 && group <= match.groupCount(); group++) {
                add.accept(match.group(group));
            }
            start = match.end();
        }
        add.accept(subject.substring(start));
        return parts;
    }

    public static PhpArray pregGrep(Pattern pattern, PhpArray array, @PhpDefault("false") boolean flags) {
        return array.filter(
                (value, key) -> matcher(pattern, PhpTypes.text(value)).find() != flags);
    }

    public static String pregQuote(String string, @PhpDefault("") String delimiter) {
        String special = ".\\+*?[^]$(){}=!<>|:-#" + delimiter;
        return string.codePoints()
                .mapToObj(character -> (special.indexOf(character) < 0 ? "" : "\\") + Character.toString(character))
                .collect(Collectors.joining());
    }

    private static String replace(Pattern pattern, String text, int limit, Function<Matcher, String> replacement) {
        Matcher match = matcher(pattern, text);
        StringBuilder replaced = new StringBuilder();
        int start = 0;
        for (int count = 0; count != limit && match.find(); count++) {
            replaced.append(text, start, match.start()).append(replacement.apply(match));
            PhpTypes.checkedLength(replaced.length());
            start = match.end();
        }
        return replaced.append(text, start, text.length()).toString();
    }

    private static String expand(String template, Matcher match) {
        return REFERENCE.matcher(template).replaceAll(reference -> {
            if (reference.group(3) != null) {
                return "$3";
            }
            int group = Integer.parseInt(Objects.requireNonNullElse(reference.group(1), reference.group(2)));
            return group > match.groupCount() ? "" : Matcher.quoteReplacement(PhpTypes.text(match.group(group)));
        });
    }

    /** A named group comes just before its number. Groups at the end that took no part are left out, unless all are wanted. */
    private static PhpArray groups(Matcher match, boolean all) {
        int last = match.groupCount();
        while (!all && match.group(last) == null) {
            last--;
        }
        Map<String, String> names = PhpPatterns.groupNames(match.pattern());
        PhpArray groups = new PhpArray();
        for (int group = 0; group <= last; group++) {
            for (Map.Entry<String, String> name : names.entrySet()) {
                String javaName = name.getValue();
                if (group > 0
                        && match.start(javaName) == match.start(group)
                        && match.end(javaName) == match.end(group)) {
                    groups.set(name.getKey(), PhpTypes.text(match.group(group)));
                }
            }
            groups.set(group, PhpTypes.text(match.group(group)));
        }
        return groups;
    }

    private static Matcher matcher(Pattern pattern, String subject) {
        long steps = BASE_STEPS + STEPS_PER_CHARACTER * subject.length();
        return pattern.matcher(
                new MeteredText(subject, steps, () -> new PhpError("The pattern backtracks too much on this text.")));
    }
}
