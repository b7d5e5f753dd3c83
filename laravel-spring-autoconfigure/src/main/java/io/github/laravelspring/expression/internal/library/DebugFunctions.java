package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The functions that show a value to a developer. */
@PhpNative
final class DebugFunctions {

    private static final int MAX_INDENT = 400;

    private DebugFunctions() {}

    public static Object printR(PhpFrame frame, @Nullable Object value, @PhpDefault("false") boolean returns) {
        String text = readable(value, 0);
        frame.output().append(returns ? "" : text);
        return returns ? text : true;
    }

    public static @Nullable String varExport(
            PhpFrame frame, @Nullable Object value, @PhpDefault("false") boolean returns) {
        String code = exported(value, 0);
        frame.output().append(returns ? "" : code);
        return returns ? code : null;
    }

    public static void dump(PhpFrame frame, Object... values) {
        for (Object value : values) {
            frame.output()
                    .append("<pre>")
                    .append(PhpHtml.escape(exported(value, 0)))
                    .append("</pre>");
        }
    }

    @SuppressWarnings("DoNotCallSuggester") // Only templates call it.
    public static void dd(Object... values) {
        throw new PhpError("dd() stopped the view with "
                + Arrays.stream(values).map(value -> exported(value, 0)).collect(Collectors.joining(", ")));
    }

    private static String readable(@Nullable Object value, int indent) {
        if (!hasElements(value)) {
            return label(value);
        }
        String margin = margin(indent);
        StringBuilder text =
                new StringBuilder(PhpTypes.isArray(value) ? "Array" : PhpTypes.className(value) + " Object");
        text.append('\n').append(margin).append("(\n");
        PhpArray.from(value)
                .forEach((key, item) ->
                        text.append(margin + "    [" + key + "] => " + readable(item, indent + 8) + "\n"));
        return text.append(margin).append(")\n").toString();
    }

    private static String exported(@Nullable Object value, int indent) {
        if (!hasElements(value)) {
            return exportedScalar(value);
        }
        String margin = margin(indent);
        StringBuilder code = new StringBuilder("array (\n");
        PhpArray.from(value)
                .forEach((key, item) -> code.append(margin + "  " + exportedScalar(key) + " => ")
                        .append(hasElements(item) ? "\n  " + margin : "")
                        .append(exported(item, indent + 2))
                        .append(",\n"));
        return code.append(margin).append(')').toString();
    }

    private static String exportedScalar(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value == null ? "NULL" : value.toString();
        }
        if (value instanceof Double number) {
            return PhpValues.toExactText(number).replaceFirst("^-?\\d+$", "$0.0");
        }
        return value instanceof String text ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'" : label(value);
    }

    private static boolean hasElements(@Nullable Object value) {
        return PhpArrays.isArray(value) || value instanceof PhpObject;
    }

    private static String label(@Nullable Object value) {
        return value == null || PhpTypes.isPrintable(value) ? PhpTypes.text(value) : PhpTypes.className(value);
    }

    private static String margin(int indent) {
        if (indent > MAX_INDENT) {
            throw new PhpError("The value is nested too deeply to be shown.");
        }
        return " ".repeat(indent);
    }
}
