package io.github.laravelspring.http;

import io.github.laravelspring.http.internal.FormData;
import io.github.laravelspring.http.internal.InputLimits;
import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a request asks for: its method, host, path and URL. */
public interface RequestTarget {

    /** The method in upper case, after any {@code _method} field of a POST. */
    String method();

    /** The path below the application's root, still percent-encoded and without outer slashes; "/" for the root. */
    String path();

    /** The host in lower case, without the port. */
    String host();

    /** The host, with the port unless it is the scheme's own. */
    String httpHost();

    boolean secure();

    /** The URL of the application's root, without a final slash. */
    String root();

    /** The query string as it was sent; empty when there is none. */
    String queryString();

    /** The query string's values, with bracket names nested. */
    Map<String, @Nullable Object> query();

    default boolean isMethod(String method) {
        return method().equalsIgnoreCase(method);
    }

    default String decodedPath() {
        return UrlCoding.decodePath(path());
    }

    default List<String> segments() {
        return Arrays.stream(decodedPath().split("/"))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    /** The segment at a position that counts from 1. */
    default @Nullable String segment(int position) {
        List<String> segments = segments();
        return position >= 1 && position <= segments.size() ? segments.get(position - 1) : null;
    }

    default String segment(int position, String fallback) {
        return Objects.requireNonNullElse(segment(position), fallback);
    }

    /** Whether the decoded path matches a pattern, in which {@code *} stands for any text. */
    default boolean is(String... patterns) {
        return Str.is(List.of(patterns), decodedPath());
    }

    default boolean fullUrlIs(String... patterns) {
        return Str.is(List.of(patterns), fullUrl());
    }

    default String schemeAndHttpHost() {
        return (secure() ? "https://" : "http://") + httpHost();
    }

    default String url() {
        return path().equals("/") ? root() : root() + "/" + path();
    }

    /** The URL with its query string, whose names are sorted. */
    default String fullUrl() {
        return withQuery(Arr.query(new TreeMap<>(FormData.parse(queryString(), InputLimits.DEFAULT))));
    }

    /** The URL with these values added to its query string; a null removes its name. */
    default String fullUrlWithQuery(Map<String, ?> additions) {
        Map<String, @Nullable Object> query = query();
        query.putAll(additions);
        return withQuery(Arr.query(query));
    }

    default String fullUrlWithoutQuery(String... names) {
        return withQuery(Arr.query(Arr.except(query(), names)));
    }

    default @Nullable Object query(String name) {
        return query(name, null);
    }

    default @Nullable Object query(String name, @Nullable Object fallback) {
        return query().getOrDefault(name, fallback);
    }

    private String withQuery(String query) {
        String separator = url().equals(schemeAndHttpHost()) ? "/?" : "?";
        return query.isEmpty() ? url() : url() + separator + query;
    }
}
