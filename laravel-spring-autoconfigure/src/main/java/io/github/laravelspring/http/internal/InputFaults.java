package io.github.laravelspring.http.internal;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What becomes of input that is not of the type that the application reads it as. */
public final class InputFaults {

    private static final Pattern LEADING_NUMBER =
            Pattern.compile("\\s*([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)");

    private InputFaults() {}

    public static HttpException notA(String kind, String key) {
        return new HttpException(400, "The field \"%s\" cannot be read as %s.".formatted(key, kind));
    }

    /** As PHP's casts have it. */
    public static double leadingNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String text) {
            Matcher number = LEADING_NUMBER.matcher(text);
            return number.lookingAt() ? Double.parseDouble(number.group(1)) : 0;
        }
        return PhpValues.isTruthy(value) ? 1 : 0;
    }
}
