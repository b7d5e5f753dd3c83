package io.github.laravelspring.expression.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpJson;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.expression.internal.runtime.PhpPatterns;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** PHP's functions for HTML, JSON, Base64 and digests. */
@PhpNative
final class EncodingFunctions {

    private static final int SINGLE_QUOTES = 1;
    private static final int DOUBLE_QUOTES = 2;
    private static final int HTML5 = 48;
    private static final Pattern TAG =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<(?!\\s)/?(\\w*+)(?:[^>\"']++|\"[^\"]*+\"?|'[^']*+'?)*+>?");
    private static final Map<String, String> DIGESTS =
            Map.of("md5", "MD5", "sha1", "SHA-1", "sha256", "SHA-256", "sha384", "SHA-384", "sha512", "SHA-512");

    private EncodingFunctions() {}

    public static String htmlspecialchars(
            String string,
            @PhpDefault("3") int flags,
            @Nullable String encoding,
            @PhpDefault("true") boolean doubleEncode) {
        String apostrophe = (flags & SINGLE_QUOTES) == 0 ? "'" : (flags & HTML5) == HTML5 ? "&apos;" : "&#039;";
        String escaped = PhpHtml.escape(string, doubleEncode).replace("&#039;", apostrophe);
        return (flags & DOUBLE_QUOTES) == 0 ? escaped.replace("&quot;", "\"") : escaped;
    }

    public static String htmlentities(
            String string,
            @PhpDefault("3") int flags,
            @Nullable String encoding,
            @PhpDefault("true") boolean doubleEncode) {
        return PhpPatterns.compile("/[^\\x00-\\x7F]+/")
                .matcher(htmlspecialchars(string, flags, encoding, doubleEncode))
                .replaceAll(foreign -> Entities.encode(foreign.group()));
    }

    public static String htmlspecialcharsDecode(String string) {
        return Str.swap(
                Map.of("&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", "\"", "&#039;", "'", "&#39;", "'"), string);
    }

    public static String htmlEntityDecode(String string) {
        return Entities.decode(string);
    }

    public static String stripTags(String string, @Nullable Object allowedTags) {
        Set<String> allowed = Set.copyOf(Str.matchAll(
                PhpPatterns.compile("/\\w+/"),
                Str.lower(String.join(" ", PhpArray.cast(allowedTags).texts()))));
        return TAG.matcher(string)
                .replaceAll(tag -> tag.group(1) != null && allowed.contains(Str.lower(tag.group(1))) ? "$0" : "");
    }

    public static String jsonEncode(@Nullable Object value, @PhpDefault("0") int flags) {
        return PhpJson.encode(value, flags);
    }

    /** Null for malformed JSON, as in PHP. */
    public static @Nullable Object jsonDecode(String json, @PhpDefault("false") boolean associative) {
        try {
            return decoded(JsonMapper.shared().readValue(json, Object.class), associative);
        } catch (JacksonException malformed) {
            return null;
        }
    }

    public static String base64Encode(String string) {
        return Base64.getEncoder().encodeToString(string.getBytes(UTF_8));
    }

    public static Object base64Decode(String string) {
        try {
            return new String(Base64.getMimeDecoder().decode(string), UTF_8);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    public static String bin2hex(String string) {
        return HexFormat.of().formatHex(string.getBytes(UTF_8));
    }

    public static String md5(String string) {
        return hash("md5", string);
    }

    public static String sha1(String string) {
        return hash("sha1", string);
    }

    public static long crc32(String string) {
        CRC32 checksum = new CRC32();
        checksum.update(string.getBytes(UTF_8));
        return checksum.getValue();
    }

    public static String hash(String algo, String data) {
        try {
            MessageDigest digest = MessageDigest.getInstance(DIGESTS.getOrDefault(Str.lower(algo), algo));
            return HexFormat.of().formatHex(digest.digest(data.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException exception) {
            throw new PhpError(
                    "There is no hash '" + algo + "'. Use one of " + new TreeSet<>(DIGESTS.keySet()) + ".", exception);
        }
    }

    public static String uniqid(@PhpDefault("") String prefix) {
        return prefix + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 13);
    }

    private static @Nullable Object decoded(@Nullable Object value, boolean associative) {
        if (!PhpTypes.isArray(value)) {
            return value;
        }
        PhpArray items = PhpArray.from(value).map((item, key) -> decoded(item, associative));
        return value instanceof Map<?, ?> && !associative ? new PhpObject(items) : items;
    }

    /** A class of its own, so that only these functions need Spring Web, which has HTML 4's table of entities. */
    private static final class Entities {

        static String encode(String text) {
            return HtmlUtils.htmlEscape(text);
        }

        static String decode(String html) {
            return HtmlUtils.htmlUnescape(html.replace("&apos;", "'"));
        }
    }
}
