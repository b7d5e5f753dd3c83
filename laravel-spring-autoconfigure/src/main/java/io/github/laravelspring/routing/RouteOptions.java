package io.github.laravelspring.routing;

import io.github.laravelspring.http.Middleware;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What can be set alike on a route, a resource and a group. */
public interface RouteOptions<T> {

    /** Aliases and groups. An alias may have parameters, as in {@code "throttle:10,1"}. */
    T middleware(String... names);

    T middleware(Class<? extends Middleware> type);

    T middleware(Middleware middleware);

    /** Takes out middleware that a group brings. Global middleware stays. */
    T withoutMiddleware(String... names);

    T withoutMiddleware(Class<? extends Middleware> type);

    /** Constrains parameters, each by a regular expression that its whole value must match. */
    T where(Map<String, String> regexes);

    /** Looks each model up among the related ones of the model before it in the path. */
    T scopeBindings();

    T withoutScopedBindings();

    /** Answers in place of the 404 when a parameter names no model. */
    T missing(RouteAction action);

    default T where(String parameter, String regex) {
        return where(Map.of(parameter, regex));
    }

    default T whereNumber(String... parameters) {
        return whereEach(parameters, "[0-9]+");
    }

    default T whereAlpha(String... parameters) {
        return whereEach(parameters, "[a-zA-Z]+");
    }

    default T whereAlphaNumeric(String... parameters) {
        return whereEach(parameters, "[a-zA-Z0-9]+");
    }

    default T whereUuid(String... parameters) {
        return whereEach(parameters, "[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}");
    }

    default T whereUlid(String... parameters) {
        return whereEach(parameters, "[0-7][0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}");
    }

    /** The values are plain text, not regular expressions. */
    default T whereIn(String parameter, List<String> values) {
        return where(
                parameter,
                values.stream()
                        .map(value -> value.matches("[\\w-]+") ? value : Pattern.quote(value))
                        .collect(Collectors.joining("|")));
    }

    /** Asks the gate first. The arguments are the names of route parameters. */
    default T can(String ability, String... parameters) {
        return middleware("can:" + ability + (parameters.length == 0 ? "" : "," + String.join(",", parameters)));
    }

    /** Asks the policy of a class, for an ability such as {@code create} that has no model yet. */
    default T can(String ability, Class<?> subject) {
        return can(ability, subject.getName());
    }

    /** Runs one request of a session at a time, holding and awaiting the lock for at most ten seconds. */
    default T block() {
        return middleware("block");
    }

    default T block(Duration hold, Duration wait) {
        return middleware("block:" + hold.toSeconds() + "," + wait.toSeconds());
    }

    private T whereEach(String[] parameters, String regex) {
        return where(Arrays.stream(parameters).collect(Collectors.toMap(parameter -> parameter, parameter -> regex)));
    }
}
