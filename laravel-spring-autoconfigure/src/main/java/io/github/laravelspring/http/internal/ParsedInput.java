package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.support.internal.PhpArrays;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request's query, body and files, each parsed at first use. */
public final class ParsedInput {

    private final HttpServletRequest request;
    private final BodyReader reader;
    private byte @Nullable [] content;
    private @Nullable Map<String, @Nullable Object> query;
    private @Nullable Map<String, @Nullable Object> body;
    private @Nullable Map<String, @Nullable Object> files;
    private @Nullable HttpException fault;

    ParsedInput(HttpServletRequest request, BodyReader reader) {
        this.request = request;
        this.reader = reader;
    }

    /** Replaces each text in the query and the body by what the function makes of it, but for the spared top-level ones. */
    public void transform(Set<String> spared, Function<String, @Nullable String> function) {
        for (Map<String, @Nullable Object> source : List.of(query(), body())) {
            source.replaceAll((name, value) ->
                    value instanceof String && spared.contains(name) ? value : transform(value, function));
        }
    }

    Map<String, @Nullable Object> query() {
        if (query == null) {
            query = reader.query(requireNonNullElse(request.getQueryString(), ""));
        }
        return query;
    }

    /** A refusal is kept, because the stream cannot be read again. */
    Map<String, @Nullable Object> body() {
        if (fault != null) {
            throw fault;
        }
        try {
            if (body == null) {
                body = reader.fields(request, this::content);
            }
            return body;
        } catch (HttpException refusal) {
            fault = refusal;
            throw refusal;
        }
    }

    Map<String, @Nullable Object> merged() {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(body());
        query().forEach((name, value) -> {
            if (!merged.containsKey(name)) {
                merged.put(name, value);
            }
        });
        return merged;
    }

    Map<String, @Nullable Object> withFiles() {
        if (files == null) {
            files = reader.files(request);
        }
        return files.isEmpty() ? merged() : overlay(merged(), files);
    }

    byte[] content() {
        if (content == null) {
            content = reader.content(request);
        }
        return content;
    }

    /** The body, if reading it here has used up the servlet's stream. */
    byte @Nullable [] consumedContent() {
        return content;
    }

    private static Map<String, @Nullable Object> overlay(
            Map<String, @Nullable Object> base, Map<String, @Nullable Object> top) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>(base);
        top.forEach((key, value) -> {
            Object under = result.get(key);
            boolean nested = under != null && value != null && PhpArrays.isArray(under) && PhpArrays.isArray(value);
            result.put(
                    key,
                    nested
                            ? PhpArrays.listIfSequential(overlay(
                                    PhpArrays.toMap(requireNonNull(under)), PhpArrays.toMap(requireNonNull(value))))
                            : value);
        });
        return result;
    }

    private static @Nullable Object transform(@Nullable Object value, Function<String, @Nullable String> function) {
        if (value instanceof String text) {
            return function.apply(text);
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.forEach(item -> items.add(transform(item, function)));
            return items;
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((name, item) -> entries.put(name, transform(item, function)));
            return entries;
        }
        return value;
    }
}
