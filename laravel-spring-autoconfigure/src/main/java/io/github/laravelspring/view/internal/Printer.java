package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Htmlable;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How values are echoed.
 *
 * @param escaper what escapes text in place of HTML's rules
 */
record Printer(
        List<Stringable<?>> stringables,
        boolean doubleEncodes,
        @Nullable UnaryOperator<String> escaper) {

    static final Printer DEFAULT = new Printer(List.of(), true, null);

    record Stringable<T>(Class<T> type, Function<? super T, String> formatter) {

        String format(Object value) {
            return formatter.apply(type.cast(value));
        }
    }

    Printer with(Stringable<?> stringable) {
        return new Printer(
                Stream.concat(Stream.of(stringable), stringables.stream()).toList(), doubleEncodes, escaper);
    }

    Printer withoutDoubleEncoding() {
        return new Printer(stringables, false, escaper);
    }

    Printer escapingWith(UnaryOperator<String> replacement) {
        return new Printer(stringables, doubleEncodes, replacement);
    }

    void print(StringBuilder output, @Nullable Object value, boolean escapes) {
        if (value instanceof String text) {
            printText(output, text, escapes);
        } else if (value instanceof Long number) {
            output.append(number.longValue());
        } else if (value instanceof Integer number) {
            output.append(number.intValue());
        } else if (value != null) {
            printObject(output, value, escapes);
        }
    }

    private void printObject(StringBuilder output, Object value, boolean escapes) {
        for (Stringable<?> stringable : stringables) {
            if (stringable.type().isInstance(value)) {
                printText(output, stringable.format(value), escapes);
                return;
            }
        }
        printText(output, PhpTypes.text(value), escapes && (value instanceof Number || !(value instanceof Htmlable)));
    }

    private void printText(StringBuilder output, String text, boolean escapes) {
        if (!escapes) {
            output.append(text);
        } else if (escaper == null) {
            PhpHtml.escapeInto(output, text, doubleEncodes);
        } else {
            output.append(escaper.apply(text));
        }
    }
}
