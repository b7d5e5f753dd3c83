package io.github.laravelspring.routing.internal;

import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.UrlGenerationException;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills one route with the parameters of one call. */
final class RouteUrl {

    private final CompiledRoute route;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, @Nullable Object> query = new LinkedHashMap<>();
    private final List<@Nullable Object> positional = new ArrayList<>();

    RouteUrl(CompiledRoute route, @Nullable Object[] parameters, Map<String, ?> defaults) {
        this.route = route;
        for (Object parameter : parameters) {
            if (parameter instanceof Map<?, ?> named) {
                named.forEach((key, value) -> add(String.valueOf(key), value));
            } else if (parameter instanceof Collection<?> list) {
                positional.addAll(list);
            } else {
                positional.add(parameter);
            }
        }
        // Given a value for every parameter, a call overrides the defaults.
        boolean complete = positional.size()
                >= route.parameterNames().stream()
                        .filter(name -> !query.containsKey(name))
                        .count();
        route.parameterNames()
                .forEach(name -> fill(name, complete && !query.containsKey(name) ? null : defaults.get(name)));
        query.replaceAll((name, value) -> RouteValues.plain(value, null));
        requireParameters();
    }

    /** The parameters that the route lacks, which may be changed. */
    Map<String, @Nullable Object> query() {
        return query;
    }

    @Nullable
    String host() {
        RouteTemplate host = route.host();
        return host == null ? null : host.expand(values::get);
    }

    /** Empty for the root, else with one slash at its start. */
    String path() {
        String path = Str.trim(route.path().expand(values::get), "/");
        return path.isEmpty() ? "" : "/" + path;
    }

    /** With its question mark, unless it is empty. */
    String queryString() {
        if (query.isEmpty() && positional.isEmpty()) {
            return "";
        }
        Stream<String> bare = positional.stream().map(value -> UrlCoding.encode(RouteValues.text(value, null)));
        String text = Stream.concat(Stream.of(Arr.query(query)), bare)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("&"));
        return text.isEmpty() ? "" : "?" + text;
    }

    /** A template's array may mix positions and names. */
    private void add(String key, @Nullable Object value) {
        if (!key.isEmpty() && key.chars().allMatch(Character::isDigit)) {
            positional.add(value);
        } else {
            query.put(key, value);
        }
    }

    private void fill(String name, @Nullable Object fallback) {
        String column = route.defined().attributes().columns.get(name);
        String text = RouteValues.text(query.remove(name), column);
        if (text.isEmpty() && fallback != null) {
            text = RouteValues.text(fallback, column);
        } else if (text.isEmpty() && !positional.isEmpty()) {
            text = RouteValues.text(positional.remove(0), column);
        }
        if (!text.isEmpty()) {
            values.put(name, text);
        }
    }

    private void requireParameters() {
        for (String name : route.parameterNames()) {
            if (!values.containsKey(name) && !route.definition().uri().contains("{" + name + "?}")) {
                throw new UrlGenerationException(
                        "The URL of " + route.definition() + " needs the parameter \"" + name + "\".");
            }
        }
    }
}
