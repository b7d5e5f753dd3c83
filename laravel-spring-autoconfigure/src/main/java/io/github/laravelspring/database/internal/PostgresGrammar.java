package io.github.laravelspring.database.internal;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.DatabaseDriver;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** PostgreSQL. Values are bound without a type, as PHP binds them, so that the column decides what they are. */
final class PostgresGrammar extends Grammar {

    private static final Set<String> OPERATORS = Set.of(
            "ilike",
            "not ilike",
            "similar to",
            "not similar to",
            "~",
            "~*",
            "!~",
            "!~*",
            "@>",
            "<@",
            "&&",
            "?",
            "?|",
            "?&",
            "@@",
            "<<",
            ">>",
            "<<=",
            ">>=",
            "&",
            "|",
            "#");
    private static final Set<String> BITWISE = Set.of("&", "|", "#");
    private static final DateTimeFormatter WITH_OFFSET = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssxxxxx");

    PostgresGrammar(StoredValues values) {
        super(DatabaseDriver.PGSQL, "\"", OPERATORS, values);
    }

    @Override
    public Sql compare(Sql left, String operator, Sql right) {
        if (operator.endsWith("like")) {
            return Sql.concat("cast(", left, " as text) " + operator + " ", right);
        }
        Sql comparison = super.compare(left, operator.replace("?", "??"), right);
        return BITWISE.contains(operator) ? Sql.concat("(", comparison, ") <> 0") : comparison;
    }

    @Override
    public Sql fullText(List<String> columns, String words) {
        return Sql.of(wordsOf(columns) + " @@ plainto_tsquery('english', ?)", words);
    }

    @Override
    public String fullTextIndex(String name, String table, List<String> columns) {
        return "create index " + identifier(name) + " on " + wrap(table) + " using gin (" + wordsOf(columns) + ")";
    }

    private String wordsOf(List<String> columns) {
        return columns.stream()
                .map(column -> "to_tsvector('english', coalesce(" + wrap(column) + ", ''))")
                .collect(joining(" || ", "(", ")"));
    }

    @Override
    String jsonText(JsonPath path) {
        return "(" + jsonValue(path) + " #>> '{}')";
    }

    @Override
    String jsonNumber(JsonPath path) {
        return "case when jsonb_typeof(" + jsonValue(path) + ") = 'number' then " + jsonText(path) + "::numeric end";
    }

    @Override
    public Sql jsonContains(JsonPath path, @Nullable Object value) {
        return Sql.of(jsonValue(path) + " @> ?", ColumnJson.write(value));
    }

    @Override
    public Sql jsonContainsKey(JsonPath path) {
        return Sql.of(jsonValue(path) + " is not null");
    }

    @Override
    public Sql jsonLength(JsonPath path) {
        String value = jsonValue(path);
        return Sql.of("case when jsonb_typeof(" + value + ") = 'array' then jsonb_array_length(" + value + ") end");
    }

    @Override
    Sql jsonSet(Sql document, JsonPath path, Sql value) {
        String steps = stringLiteral(arrayLiteral(path.steps()));
        return Sql.concat("jsonb_set(coalesce((", document, ")::jsonb, '{}'), " + steps + ", ", value, ")");
    }

    private String jsonValue(JsonPath path) {
        return path.steps().stream()
                .map(step -> "->" + (step instanceof String key ? stringLiteral(key) : step))
                .collect(joining("", "(" + qualified(path.column()) + "::jsonb", ")"));
    }

    @Override
    Sql inLongList(Sql column, List<@Nullable Object> stored) {
        return Sql.concat(column, Sql.of(" = any(?)", arrayLiteral(stored)));
    }

    private static String arrayLiteral(List<? extends @Nullable Object> elements) {
        StringJoiner literal = new StringJoiner(",", "{", "}");
        for (Object element : elements) {
            literal.add(
                    element == null
                            ? "NULL"
                            : '"'
                                    + StoredValues.text(element)
                                            .replace("\\", "\\\\")
                                            .replace("\"", "\\\"")
                                    + '"');
        }
        return literal.toString();
    }

    /** A column without a zone ignores the offset; one with a zone would otherwise assume the JVM's. */
    @Override
    @Nullable
    Object toBinding(@Nullable Object value) {
        ZonedDateTime moment = values().inAppZone(value);
        return moment == null ? super.toBinding(value) : WITH_OFFSET.format(moment);
    }

    @Override
    void bind(PreparedStatement statement, int index, @Nullable Object stored) throws SQLException {
        if (stored == null) {
            statement.setNull(index, Types.OTHER);
        } else if (StoredValues.isScalar(stored)) {
            statement.setObject(index, StoredValues.text(stored), Types.OTHER);
        } else {
            statement.setObject(index, stored);
        }
    }

    @Override
    String rowId() {
        return "ctid";
    }

    @Override
    String limit(long limit, long offset) {
        return (limit < 0 ? "" : " limit " + limit) + (offset > 0 ? " offset " + offset : "");
    }

    @Override
    String lock(QueryState.RowLock lock) {
        return switch (lock) {
            case SHARED -> " for share";
            case UPDATE -> " for update";
            case UPDATE_SKIP_LOCKED -> " for update skip locked";
        };
    }

    @Override
    String distinct(List<String> columns) {
        return columns.isEmpty() ? "distinct " : "distinct on (" + wrapAll(columns) + ") ";
    }
}
