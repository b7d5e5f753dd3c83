package io.github.laravelspring.routing.internal;

import io.github.laravelspring.http.internal.UrlCoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A path or a domain with parameters in braces, which can be matched and filled. */
final class RouteTemplate {

    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)(\\??)}");
    private static final String SEPARATORS = "/,;.:-_~+*=@|";
    private static final String SPARED_IN_PATH = "/@:;,=+!*|&";

    private final List<Variable> variables = new ArrayList<>();
    private final String tail;
    private final boolean host;

    private RouteTemplate(String pattern, boolean host) {
        this.host = host;
        Matcher parameter = PARAMETER.matcher(pattern);
        int end = 0;
        while (parameter.find()) {
            variables.add(new Variable(
                    pattern.substring(end, parameter.start()),
                    parameter.group(1),
                    !parameter.group(2).isEmpty()));
            end = parameter.end();
        }
        this.tail = pattern.substring(end);
    }

    static RouteTemplate ofPath(String pattern) {
        return new RouteTemplate(pattern, false);
    }

    static RouteTemplate ofHost(String pattern) {
        return new RouteTemplate(pattern, true);
    }

    static List<String> parameterNames(String pattern) {
        return PARAMETER.matcher(pattern).results().map(found -> found.group(1)).toList();
    }

    boolean isLiteral() {
        return variables.isEmpty();
    }

    List<Variable> variables() {
        return variables;
    }

    /** Fills in encoded values. A parameter without one is dropped with the separator before it, if nothing follows. */
    String expand(Function<String, @Nullable String> values) {
        StringBuilder url = new StringBuilder();
        int filled = 0;
        for (Variable variable : variables) {
            String value = values.apply(variable.name());
            url.append(literal(variable.before()));
            if (value == null) {
                filled = variable.text().isEmpty()
                        ? filled
                        : url.length() - variable.separator().length();
            } else {
                filled = url.append(UrlCoding.encode(value, host ? "" : SPARED_IN_PATH))
                        .length();
            }
        }
        return tail.isEmpty() ? url.substring(0, filled) : url + literal(tail);
    }

    /** The group of the parameter at an index is named "p" and that index. */
    Pattern compile(Map<String, String> constraints) {
        int firstOptional = variables.size();
        while (!host
                && firstOptional > 0
                && variables.get(firstOptional - 1).optional()
                && followingText(firstOptional - 1).isEmpty()) {
            firstOptional--;
        }
        StringBuilder regex = new StringBuilder();
        for (int index = 0; index < variables.size(); index++) {
            Variable variable = variables.get(index);
            String group = "(?<p" + index + ">" + regexOf(index, constraints) + ")";
            if (index < firstOptional) {
                regex.append(Pattern.quote(variable.before())).append(group);
            } else if (index == 0 && variable.text().isEmpty()) {
                regex.append(Pattern.quote(variable.separator())).append("(?:").append(group);
            } else {
                regex.append(Pattern.quote(variable.text()))
                        .append("(?:")
                        .append(Pattern.quote(variable.separator()))
                        .append(group);
            }
        }
        regex.append(")?".repeat(variables.size() - firstOptional)).append(Pattern.quote(tail));
        return Pattern.compile(
                regex.toString(), host ? Pattern.CASE_INSENSITIVE : Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** Without a constraint, a parameter ends at the next separator of the pattern. */
    private String regexOf(int index, Map<String, String> constraints) {
        String constraint = constraints.get(variables.get(index).name());
        if (constraint != null) {
            return constraint.replaceFirst("^(\\^|\\\\A)", "").replaceFirst("((?<!\\\\)\\$|\\\\z)$", "");
        }
        String following =
                variables.stream().skip(index + 1L).map(Variable::before).collect(Collectors.joining()) + tail;
        boolean separated = !following.isEmpty() && SEPARATORS.indexOf(following.charAt(0)) >= 0;
        return "[^" + (host ? "." : "/") + (separated ? "\\" + following.charAt(0) : "") + "]+";
    }

    private String followingText(int index) {
        return index + 1 < variables.size() ? variables.get(index + 1).text() : tail;
    }

    private static String literal(String text) {
        return UrlCoding.encode(text, SPARED_IN_PATH + "?#%");
    }

    /** A parameter, and the literal text between it and the one before. */
    record Variable(String before, String name, boolean optional) {

        String separator() {
            boolean separated = !before.isEmpty() && SEPARATORS.indexOf(before.charAt(before.length() - 1)) >= 0;
            return separated ? before.substring(before.length() - 1) : "";
        }

        String text() {
            return before.substring(0, before.length() - separator().length());
        }
    }
}
