package io.github.laravelspring.log.internal;

import io.github.laravelspring.log.LogEntry;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/** The texts of entries. Nothing that was logged can begin a line of its own in them. */
public final class LogText {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\t]]");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R\\t?");

    private LogText() {}

    public static String line(LogEntry entry) {
        return "[%s] %s.%s: %s"
                .formatted(TIME.format(entry.time()), entry.channel(), entry.severity(), summaryWithTrace(entry));
    }

    public static String json(LogEntry entry) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("datetime", entry.time().toOffsetDateTime().toString());
        fields.put("channel", entry.channel());
        fields.put("level_name", entry.severity().name());
        fields.put("message", entry.message());
        fields.put("context", serializable(entry.context()));
        if (entry.exception() != null) {
            fields.put("exception", trace(entry.exception()));
        }
        return escape(JsonMapper.shared().writeValueAsString(fields));
    }

    /** The message and the context, on one line. */
    public static String summary(LogEntry entry) {
        String context = entry.context().isEmpty()
                ? ""
                : " " + JsonMapper.shared().writeValueAsString(serializable(entry.context()));
        return escape(entry.message() + context);
    }

    public static String summaryWithTrace(LogEntry entry) {
        return entry.exception() == null ? summary(entry) : summary(entry) + "\n" + trace(entry.exception());
    }

    /** Spells out line breaks and terminal controls, as JSON would. */
    public static String escape(String text) {
        return CONTROL.matcher(text).replaceAll(control -> switch (control.group()) {
            case "\n" -> "\\\\n";
            case "\r" -> "\\\\r";
            default -> "\\\\u" + HexFormat.of().toHexDigits(control.group().charAt(0));
        });
    }

    public static String indent(String text) {
        return LINE_BREAK.matcher(text.stripTrailing()).replaceAll("\n\t");
    }

    /** The value's text, even if its {@code toString} is broken. */
    static String text(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        try {
            return value.toString();
        } catch (RuntimeException | StackOverflowError unprintable) {
            return "[" + value.getClass().getName() + "]";
        }
    }

    private static String trace(Throwable exception) {
        StringWriter trace = new StringWriter();
        EscapedThrowable.of(exception).printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    private static Map<String, Object> serializable(Map<String, @Nullable Object> context) {
        Map<String, Object> values = new LinkedHashMap<>();
        context.forEach((key, value) -> values.put(key, serializable(value)));
        return values;
    }

    private static Object serializable(@Nullable Object value) {
        try {
            return new RawValue(
                    JsonMapper.shared().writeValueAsString(value instanceof Throwable ? text(value) : value));
        } catch (RuntimeException | StackOverflowError notJson) {
            return text(value);
        }
    }
}
