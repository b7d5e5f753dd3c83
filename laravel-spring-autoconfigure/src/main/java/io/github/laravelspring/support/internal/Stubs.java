package io.github.laravelspring.support.internal;

import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A fake's answers by pattern, in which {@code *} stands for any text. The longest pattern that matches wins, since a map has no order. */
public final class Stubs<T> {

    private final Map<String, T> byPattern = new ConcurrentHashMap<>();

    public void addAll(Map<String, ? extends T> stubs) {
        byPattern.putAll(stubs);
    }

    /** The answer for any of a subject's spellings. */
    public Optional<T> find(String... spellings) {
        return byPattern.keySet().stream()
                .filter(pattern -> Arrays.stream(spellings).anyMatch(text -> Str.is(pattern, text)))
                .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .map(byPattern::get);
    }
}
