package io.github.laravelspring.console.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays rows out in ruled columns. */
public final class TextTable {

    private static final Pattern WIDE = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\x{3000}-\\x{303F}\\x{FF01}-\\x{FF60}\\x{1F300}-\\x{1FAFF}]");

    private TextTable() {}

    public static List<String> lines(List<String> headers, List<? extends List<?>> rows) {
        List<List<String>> cells = Stream.<List<?>>concat(Stream.of(headers), rows.stream())
                .map(TextTable::texts)
                .toList();
        int columns = cells.stream().mapToInt(List::size).max().orElse(0);
        int[] widths = new int[columns];
        Arrays.setAll(
                widths,
                column -> cells.stream()
                        .mapToInt(row -> width(cell(row, column)))
                        .max()
                        .orElse(0));
        String rule = Arrays.stream(widths)
                .mapToObj(width -> "-".repeat(width + 2))
                .collect(Collectors.joining("+", "+", "+"));
        List<String> lines = new ArrayList<>(List.of(rule, line(cells.get(0), widths), rule));
        cells.stream().skip(1).forEach(row -> lines.add(line(row, widths)));
        lines.add(rule);
        return lines;
    }

    private static List<String> texts(List<?> row) {
        return row.stream()
                .map(value -> Objects.toString(value, "").replaceAll("\\R|\\t", " "))
                .toList();
    }

    private static String line(List<String> row, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> cell(row, column) + " ".repeat(widths[column] - width(cell(row, column))))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length())
                + (int) WIDE.matcher(text).results().count();
    }
}
