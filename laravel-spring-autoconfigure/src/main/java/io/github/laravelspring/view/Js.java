package io.github.laravelspring.view;

import io.github.laravelspring.expression.internal.runtime.PhpJson;
import io.github.laravelspring.support.HtmlString;
import org.jspecify.annotations.Nullable;

/** Writes data as a JavaScript expression that is safe in a script element and in a quoted attribute. */
public final class Js {

    private Js() {}

    public static HtmlString from(@Nullable Object data) {
        return from(data, 0);
    }

    /** As {@link #from(Object)}, with further flags of PHP's {@code json_encode}. */
    public static HtmlString from(@Nullable Object data, int flags) {
        String json = encode(data, flags);
        if (json.startsWith("\"")) {
            return new HtmlString(singleQuoted(json));
        }
        boolean structured = json.length() > 2 && (json.startsWith("{") || json.startsWith("["));
        return new HtmlString(structured ? "JSON.parse(" + singleQuoted(encode(json, flags)) + ")" : json);
    }

    public static String encode(@Nullable Object data) {
        return encode(data, 0);
    }

    /** JSON in which no character is special to HTML, but for its own double quotes. */
    public static String encode(@Nullable Object data, int flags) {
        return PhpJson.encode(data, flags | PhpJson.HTML_SAFE);
    }

    private static String singleQuoted(String jsonString) {
        return "'" + jsonString.substring(1, jsonString.length() - 1) + "'";
    }
}
