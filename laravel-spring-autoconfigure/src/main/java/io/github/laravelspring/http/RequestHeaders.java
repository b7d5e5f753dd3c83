package io.github.laravelspring.http;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.internal.AcceptHeader;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request's headers, and the content types that they ask for. */
public interface RequestHeaders {

    /** The first value of a header, whatever the case of its name. */
    @Nullable
    String header(String name);

    default String header(String name, String fallback) {
        return requireNonNullElse(header(name), fallback);
    }

    default boolean hasHeader(String name) {
        return header(name) != null;
    }

    default @Nullable String bearerToken() {
        String authorization = header("Authorization", "");
        int start = authorization.toLowerCase(Locale.ROOT).lastIndexOf("bearer ");
        return start < 0 ? null : Str.before(authorization.substring(start + "bearer ".length()), ",");
    }

    default @Nullable String userAgent() {
        return header("User-Agent");
    }

    default boolean ajax() {
        return "XMLHttpRequest".equals(header("X-Requested-With"));
    }

    /** Whether the body is JSON. */
    default boolean isJson() {
        return AcceptHeader.isJson(header("Content-Type", ""));
    }

    /** The types of the Accept header, the most wanted first. */
    default List<String> getAcceptableContentTypes() {
        return AcceptHeader.types(header("Accept", ""));
    }

    default boolean accepts(String... contentTypes) {
        List<String> acceptable = getAcceptableContentTypes();
        return acceptable.isEmpty()
                || acceptable.stream()
                        .anyMatch(accepted -> Arrays.stream(contentTypes)
                                .anyMatch(offered -> AcceptHeader.accepts(accepted, offered)));
    }

    /** The given type that the client wants most, or null when it takes none of them. */
    default @Nullable String prefers(String... contentTypes) {
        return getAcceptableContentTypes().stream()
                .flatMap(accepted ->
                        Arrays.stream(contentTypes).filter(offered -> AcceptHeader.prefers(accepted, offered)))
                .findFirst()
                .orElse(null);
    }

    default boolean acceptsJson() {
        return accepts("application/json");
    }

    default boolean acceptsHtml() {
        return accepts("text/html");
    }

    /** Whether the client's first choice is any type at all, or it names none. */
    default boolean acceptsAnyContentType() {
        return getAcceptableContentTypes().stream().limit(1).allMatch(AcceptHeader::isAnything);
    }

    /** Whether JSON is the client's first choice. */
    default boolean wantsJson() {
        return getAcceptableContentTypes().stream().limit(1).anyMatch(AcceptHeader::isJson);
    }

    /** Whether the client wants JSON, or is a script that takes anything. Errors are JSON for such a client. */
    default boolean expectsJson() {
        return wantsJson() || (ajax() && acceptsAnyContentType() && !hasHeader("X-PJAX"));
    }
}
