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

    /** A client that takes {@code application/json} accepts an offer of {@code application/ld+json}. */
    public static boolean accepts(String accepted, String offered) {
        String type = typeOf(offered);
        return covers(accepted, type) || isBaseOf(accepted, type);
    }

    /** A client that asks for {@code application/ld+json} prefers an offer of {@code application/json}. */
    public static boolean prefers(String accepted, String offered) {
        String type = typeOf(offered);
        return covers(accepted, type) || isBaseOf(type, accepted);
    }

    /** An offer may be an extension, such as {@code json}. */
    private static String typeOf(String offered) {
        return offered.contains("/")
                ? offered
                : MediaTypeFactory.getMediaType("." + offered)
                        .map(Object::toString)
                        .orElse(offered);
    }

    private static boolean covers(String accepted, String type) {
        return isAnything(accepted)
                || accepted.equalsIgnoreCase(type)
                || accepted.equalsIgnoreCase(Str.before(type, "/") + "/*");
    }

    private static boolean isBaseOf(String base, String suffixed) {
        return suffixed.contains("+")
                && base.equalsIgnoreCase(Str.before(suffixed, "/") + "/" + Str.afterLast(suffixed, "+"));
    }

    private static double quality(String part) {
        Matcher quality = QUALITY.matcher(part);
        return quality.find() ? Double.parseDouble(quality.group(1)) : 1;
    }
}
