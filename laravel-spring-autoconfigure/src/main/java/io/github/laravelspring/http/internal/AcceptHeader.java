package io.github.laravelspring.http.internal;

import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.MediaTypeFactory;

/** Reads the Accept header leniently: a malformed part is never an error. */
public final class AcceptHeader {

    private static final Pattern QUALITY = Pattern.compile(";\\s*q\\s*=\\s*(\\d(?:\\.\\d{0,3})?)");

    private AcceptHeader() {}

    public static List<String> types(String header) {
        return Arrays.stream(header.split(","))
                .sorted(Comparator.comparingDouble(AcceptHeader::quality).reversed())
                .map(part -> Str.before(part, ";").strip())
                .filter(type -> !type.isEmpty())
                .distinct()
                .toList();
    }

    public static boolean isJson(String type) {
        String lowered = type.toLowerCase(Locale.ROOT);
        return lowered.contains("/json") || lowered.contains("+json");
    }

    public static boolean isAnything(String accepted) {
        return accepted.equals("*/*") || accepted.equals("*");
    }

    /** An offer may be an extension such as {@code json}, and a suffixed type matches its base. */
    public static boolean matches(String accepted, String offered) {
        String type = offered.contains("/")
                ? offered
                : MediaTypeFactory.getMediaType("." + offered)
                        .map(Object::toString)
                        .orElse(offered);
        String group = Str.before(type, "/").toLowerCase(Locale.ROOT);
        return isAnything(accepted)
                || accepted.equalsIgnoreCase(type)
                || accepted.equalsIgnoreCase(group + "/*")
                || (type.contains("+") && accepted.equalsIgnoreCase(group + "/" + Str.afterLast(type, "+")));
    }

    private static double quality(String part) {
        Matcher quality = QUALITY.matcher(part);
        return quality.find() ? Double.parseDouble(quality.group(1)) : 1;
    }
}
