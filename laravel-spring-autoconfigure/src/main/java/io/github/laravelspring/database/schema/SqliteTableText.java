package io.github.laravelspring.database.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of a SQLite {@code create table}, split so that one definition can change and the rest stay as written. */
record SqliteTableText(List<String> definitions, String options) {

    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*+'|\"[^\"]*+\"|`[^`]*+`|\\[[^]]*+]|--[^\\n]*+|/\\*.*?\\*/|[(),]|[^'\"`\\[(),/-]++|.",
            Pattern.DOTALL);
    private static final Pattern FIRST_NAME = Pattern.compile("([\"`'])(.+?)\\1|\\[(.+?)]|(\\S+)");
    private static final Pattern CONSTRAINT = Pattern.compile("(?is)(constraint|primary|foreign|unique|check)\\b.*");

    static SqliteTableText parse(String createTable) {
        List<String> definitions = new ArrayList<>();
        StringBuilder current = new StringBuilder();
        int depth = 0;
        Matcher tokens = TOKEN.matcher(createTable);
        while (tokens.find()) {
            String token = tokens.group();
            depth -= token.equals(")") ? 1 : 0;
            if ((token.equals(",") && depth == 1) || (token.equals(")") && depth == 0)) {
                definitions.add(current.toString().strip());
                current.setLength(0);
            } else if (depth > 0) {
                current.append(token.startsWith("--") || token.startsWith("/*") ? " " : token);
            }
            if (token.equals(")") && depth == 0) {
                return new SqliteTableText(definitions, createTable.substring(tokens.end()));
            }
            depth += token.equals("(") ? 1 : 0;
        }
        throw new IllegalStateException("Cannot read this table's definition: " + createTable);
    }

    void addColumn(String definition) {
        definitions.add(
                (int) definitions.stream().filter(SqliteTableText::isColumn).count(), definition);
    }

    void replaceColumn(String column, String definition) {
        int index = IntStream.range(0, definitions.size())
                .filter(position -> isColumn(definitions.get(position))
                        && firstName(definitions.get(position)).equalsIgnoreCase(column))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no column '" + column + "' to change."));
        definitions.set(index, definition);
    }

    /** Removes the table constraint that starts so, once its quotes and spaces are left out. */
    boolean removeConstraint(String start) {
        return definitions.removeIf(
                definition -> !isColumn(definition) && bare(definition).startsWith(bare(start)));
    }

    String toSql(String wrappedName) {
        return "create table " + wrappedName + " (" + String.join(", ", definitions) + ")" + options;
    }

    private static boolean isColumn(String definition) {
        return !CONSTRAINT.matcher(definition).matches();
    }

    private static String firstName(String definition) {
        Matcher name = FIRST_NAME.matcher(definition);
        return name.lookingAt() ? name.group().replaceAll("^[\"`'\\[]|[\"`'\\]]$", "") : "";
    }

    private static String bare(String sql) {
        return sql.replaceAll("[\\s\"`\\[\\]]", "").toLowerCase(Locale.ROOT);
    }
}
