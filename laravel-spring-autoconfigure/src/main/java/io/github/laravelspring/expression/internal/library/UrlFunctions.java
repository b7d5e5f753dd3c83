package io.github.laravelspring.expression.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import java.net.URL;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** PHP's functions for the text of URLs and paths. None of them looks at a file. */
@PhpNative
final class UrlFunctions {

    /** In the order of PHP's {@code PHP_URL_} constants. */
    static final List<String> URL_PARTS =
            List.of("scheme", "host", "port", "user", "pass", "path", "query", "fragment");

    static final List<String> PATH_PARTS = List.of("dirname", "basename", "extension", "filename");

    private static final int RFC_3986 = 2;
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern URL = Pattern.compile("(?s)(?:(?<scheme>[A-Za-z][A-Za-z0-9+.-]*+):)?"
            + "(?://(?:(?<user>[^:@/?#]*+)(?::(?<pass>[^@/?#]*+))?@)?(?<host>\\[[^]]*+]|[^:/?#]*+)(?::(?<port>\\d{0,5}))?)?"
            + "(?<path>[^?#]++)?(?:\\?(?<query>[^#]*+))?(?:#(?<fragment>.*+))?");

    private UrlFunctions() {}

    public static String urlencode(String string) {
        return URLEncoder.encode(string, UTF_8).replace("*", "%2A");
    }

    public static String rawurlencode(String string) {
        return urlencode(string).replace("+", "%20").replace("%7E", "~");
    }

    public static String urldecode(String string) {
        return rawurldecode(string.replace('+', ' '));
    }

    public static String rawurldecode(String string) {
        return ByteStrings.text(ESCAPE.matcher(ByteStrings.bytes(string))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    public static String httpBuildQuery(
            PhpArray data,
            @PhpDefault("") String numericPrefix,
            @Nullable String argSeparator,
            @PhpDefault("1") int encodingType) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
        data.forEach((key, value) ->
                parameters.put((key instanceof Long ? numericPrefix : "") + key, JavaConversion.toJava(value)));
        String query = Arr.query(parameters).replace("&", Objects.requireNonNullElse(argSeparator, "&"));
        return encodingType == RFC_3986 ? query : query.replace("%20", "+").replace("~", "%7E");
    }

    public static @Nullable Object parseUrl(String url, @PhpDefault("-1") int component) {
        Matcher match = URL.matcher(url);
        if (!match.matches()) {
            return false;
        }
        PhpArray parts = new PhpArray();
        for (String name : URL_PARTS) {
            String part = match.group(name);
            if (StringUtils.hasLength(part)) {
                parts.set(name, name.equals("port") ? Long.valueOf(part) : part);
            }
        }
        return component < 0 ? parts : parts.get(URL_PARTS.get(component));
    }

    public static String basename(String path, @PhpDefault("") String suffix) {
        String trimmed = TextFunctions.rtrim(path, "/");
        String name = trimmed.substring(trimmed.lastIndexOf('/') + 1);
        return name.equals(suffix) ? name : Str.chopEnd(name, suffix);
    }

    public static String dirname(String path, @PhpDefault("1") int levels) {
        String trimmed = TextFunctions.rtrim(path, "/");
        String parent = TextFunctions.rtrim(trimmed.substring(0, trimmed.lastIndexOf('/') + 1), "/");
        if (parent.isEmpty()) {
            return path.startsWith("/") ? "/" : path.isEmpty() ? "" : ".";
        }
        return levels > 1 ? dirname(parent, levels - 1) : parent;
    }

    public static Object pathinfo(String path, @Nullable Integer flags) {
        String name = basename(path, "");
        int dot = name.lastIndexOf('.');
        PhpArray parts = new PhpArray();
        parts.set("dirname", dirname(path, 1));
        parts.set("basename", name);
        if (dot >= 0) {
            parts.set("extension", name.substring(dot + 1));
        }
        parts.set("filename", dot < 0 ? name : name.substring(0, dot));
        return flags == null ? parts : PhpTypes.text(parts.get(PATH_PARTS.get(Integer.numberOfTrailingZeros(flags))));
    }
}
