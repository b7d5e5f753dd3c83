package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * The way to a field, or to many where segments are wildcards. A key that came from the input is always literal,
 * whatever dots and asterisks it holds.
 */
record FieldPath(List<Segment> segments) {

    static final FieldPath ROOT = new FieldPath(List.of());

    private static final Pattern UNESCAPED_DOT = Pattern.compile("(?<!\\\\)\\.");

    static FieldPath parse(String text) {
        return new FieldPath(Arrays.stream(UNESCAPED_DOT.split(text, -1))
                .map(segment -> new Segment(segment.replace("\\.", "."), segment.contains("*")))
                .toList());
    }

    /** The value under a key, or {@link Members#MISSING}. */
    static @Nullable Object child(@Nullable Object container, String key) {
        if (container instanceof Map<?, ?>) {
            return PhpArrays.lookup(container, key);
        }
        return container == Members.MISSING || container instanceof MultipartFile
                ? Members.MISSING
                : Members.lookup(container, key);
    }

    /** Visits the entries of a map, or the items of a list with their indexes. Anything else has none. */
    static void eachChild(@Nullable Object container, BiConsumer<String, @Nullable Object> visitor) {
        if (container instanceof Map<?, ?> map) {
            map.forEach((key, value) -> visitor.accept(PhpValues.toText(key), value));
        } else if (PhpArrays.isArray(container)) {
            int index = 0;
            for (Object item : PhpArrays.values(container)) {
                visitor.accept(Integer.toString(index++), item);
            }
        }
    }

    boolean hasWildcard() {
        for (Segment segment : segments) {
            if (segment.wildcard()) {
                return true;
            }
        }
        return false;
    }

    FieldPath append(FieldPath inner) {
        return new FieldPath(
                Stream.concat(segments.stream(), inner.segments.stream()).toList());
    }

    FieldPath append(String key) {
        return append(new FieldPath(List.of(new Segment(key, false))));
    }

    FieldPath prefix(int length) {
        return new FieldPath(segments.subList(0, length));
    }

    FieldPath parent() {
        return prefix(segments.size() - 1);
    }

    Segment last() {
        return segments.get(segments.size() - 1);
    }

    /** Puts the keys, in order, in the place of the wildcards. */
    FieldPath with(List<String> keys) {
        if (keys.isEmpty()) {
            return this;
        }
        Iterator<String> remaining = keys.iterator();
        List<Segment> filled = new ArrayList<>(segments.size());
        for (Segment segment : segments) {
            filled.add(segment.wildcard() && remaining.hasNext() ? new Segment(remaining.next(), false) : segment);
        }
        return new FieldPath(filled);
    }

    /** The keys that this pattern's wildcards stand for in a path that it matches. */
    List<String> keysIn(FieldPath path) {
        return IntStream.range(0, segments.size())
                .filter(index -> segments.get(index).wildcard())
                .mapToObj(index -> path.segments.get(index).text())
                .toList();
    }

    /** The value at the end of the path, or {@link Members#MISSING}. */
    @Nullable
    Object lookup(Object data) {
        Object current = data;
        for (Segment segment : segments) {
            current = child(current, segment.text());
        }
        return current;
    }

    /** Visits every field that the path stands for, with its wildcards' keys and its value or {@link Members#MISSING}. */
    void expand(Object data, BiConsumer<List<String>, @Nullable Object> visitor) {
        expand(data, 0, List.of(), visitor);
    }

    private void expand(
            @Nullable Object container,
            int start,
            List<String> keys,
            BiConsumer<List<String>, @Nullable Object> visitor) {
        Object current = container;
        for (int depth = start; depth < segments.size(); depth++) {
            Segment segment = segments.get(depth);
            if (segment.wildcard()) {
                int next = depth + 1;
                eachChild(current, (key, value) -> {
                    if (segment.matches(key)) {
                        expand(
                                value,
                                next,
                                keys.isEmpty()
                                        ? List.of(key)
                                        : FluentList.make(keys).push(key),
                                visitor);
                    }
                });
                return;
            }
            current = child(current, segment.text());
        }
        visitor.accept(keys, current);
    }

    @Override
    public String toString() {
        return segments.size() == 1
                ? last().text()
                : segments.stream().map(Segment::text).collect(Collectors.joining("."));
    }

    record Segment(String text, boolean wildcard) {

        boolean matches(String key) {
            return wildcard ? text.equals("*") || Str.is(text, key) : text.equals(key);
        }
    }
}
