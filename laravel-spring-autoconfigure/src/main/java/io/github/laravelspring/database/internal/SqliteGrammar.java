package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseDriver;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SQLite. Names are in backticks, because SQLite reads an unknown name in double quotes as a string. */
final class SqliteGrammar extends Grammar {

    SqliteGrammar(StoredValues values) {
        super(DatabaseDriver.SQLITE, "`", Set.of("glob", "not glob", "is", "is not", "&", "|", "<<", ">>"), values);
    }

    @Override
    public Sql comparable(String column, @Nullable Object value) {
        if (JsonPath.isPath(column) && value instanceof CharSequence) {
            return Sql.of("cast(" + wrap(column) + " as text)");
        }
        return super.comparable(column, value);
    }

    @Override
    public Sql datePart(DatePart part, String column) {
        String wrapped = wrap(column);
        return Sql.of(
                switch (part) {
                    case DATE -> "date(" + wrapped + ")";
                    case TIME -> "time(" + wrapped + ")";
                    case YEAR -> "cast(strftime('%Y', " + wrapped + ") as integer)";
                    case MONTH -> "cast(strftime('%m', " + wrapped + ") as integer)";
                    case DAY -> "cast(strftime('%d', " + wrapped + ") as integer)";
                });
    }

    @Override
    public Sql like(String column, String pattern, boolean caseSensitive) {
        if (!caseSensitive) {
            return Sql.of(wrap(column) + " like ?", pattern);
        }
        String glob = pattern.replaceAll("[\\[*?]", "[$0]").replace('%', '*').replace('_', '?');
        return Sql.of(wrap(column) + " glob ?", glob);
    }

    @Override
    String jsonText(JsonPath path) {
        return "json_extract(" + documentAndPath(path) + ")";
    }

    @Override
    String jsonNumber(JsonPath path) {
        return jsonText(path);
    }

    @Override
    public String jsonBoolean(boolean value) {
        return Boolean.toString(value);
    }

    @Override
    public Sql jsonContains(JsonPath path, @Nullable Object value) {
        return Sql.concat("case when ", jsonContainsKey(path), " then ", contains(path, value), " end");
    }

    private Sql contains(JsonPath path, @Nullable Object value) {
        Conditions all = Conditions.NONE.and(Sql.of("1"));
        if (value instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                all = all.and(contains(path.child(String.valueOf(member.getKey())), member.getValue()));
            }
        } else if (value instanceof Iterable<?> elements) {
            for (Object element : elements) {
                all = all.and(hasElement(path, element));
            }
        } else {
            return hasElement(path, value);
        }
        return all.grouped();
    }

    private Sql hasElement(JsonPath path, @Nullable Object element) {
        String elements = "exists (select 1 from (select " + qualified(path.column())
                + " as document), json_each(document, " + stringLiteral(path.standardForm()) + ") as element where ";
        if (element instanceof Map<?, ?>) {
            Sql matches = contains(new JsonPath("element.value", List.of()), element);
            return Sql.concat(elements, "case when element.type = 'object' then ", matches, " end)");
        }
        return Sql.of(elements + "element.value is ?)", new Object[] {element});
    }

    @Override
    public Sql jsonContainsKey(JsonPath path) {
        return Sql.of("json_type(" + documentAndPath(path) + ") is not null");
    }

    @Override
    public Sql jsonLength(JsonPath path) {
        return Sql.of("cast(json_array_length(" + documentAndPath(path) + ") as integer)");
    }

    @Override
    Sql jsonSet(Sql document, JsonPath path, Sql value) {
        return Sql.concat(
                "json_set(ifnull(",
                document,
                ", '{}'), " + stringLiteral(path.standardForm()) + ", json(",
                value,
                "))");
    }

    @Override
    Sql inLongList(Sql column, List<@Nullable Object> stored) {
        return Sql.concat(column, Sql.of(" in (select +value from json_each(?))", ColumnJson.write(stored)));
    }

    @Override
    void bind(PreparedStatement statement, int index, @Nullable Object stored) throws SQLException {
        statement.setObject(index, stored instanceof BigDecimal decimal ? asNumber(decimal) : stored);
    }

    /** The driver sends a decimal as text, which no computed number equals. Text is left for what would be rounded. */
    private static Object asNumber(BigDecimal decimal) {
        if (decimal.scale() == 0 && decimal.unscaledValue().bitLength() < Long.SIZE) {
            return decimal.longValue();
        }
        double rounded = decimal.doubleValue();
        if (Double.isFinite(rounded) && BigDecimal.valueOf(rounded).compareTo(decimal) == 0) {
            return rounded;
        }
        return decimal.toString();
    }

    @Override
    String rowId() {
        return "rowid";
    }

    @Override
    String limit(long limit, long offset) {
        return " limit " + limit + (offset > 0 ? " offset " + offset : "");
    }

    @Override
    String lock(QueryState.RowLock lock) {
        return "";
    }

    @Override
    Sql unionMember(Sql query) {
        return query.parenthesized().after("select * from ");
    }
}
