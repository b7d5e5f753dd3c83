package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseDriver;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MySQL 8 and MariaDB 10.6 or newer. */
final class MySqlGrammar extends Grammar {

    private static final Set<String> OPERATORS = Set.of(
            "<=>",
            "like binary",
            "rlike",
            "not rlike",
            "regexp",
            "not regexp",
            "sounds like",
            "&",
            "|",
            "^",
            "<<",
            ">>");

    MySqlGrammar(DatabaseDriver driver, StoredValues values) {
        super(driver, "`", OPERATORS, values);
    }

    @Override
    public String stringLiteral(String text) {
        return super.stringLiteral(text.replace("\\", "\\\\"));
    }

    @Override
    public Sql compare(Sql left, String operator, Sql right) {
        return switch (operator) {
            case "is not distinct from" -> super.compare(left, "<=>", right);
            case "is distinct from" ->
                super.compare(left, "<=>", right).parenthesized().after("not ");
            default -> super.compare(left, operator, right);
        };
    }

    @Override
    public Sql isNull(String column) {
        return JsonPath.isPath(column) ? Sql.of(jsonType(column) + " = 'NULL'") : super.isNull(column);
    }

    @Override
    public Sql isNotNull(String column) {
        return JsonPath.isPath(column) ? Sql.of(jsonType(column) + " <> 'NULL'") : super.isNotNull(column);
    }

    private String jsonType(String column) {
        return "ifnull(json_type(" + jsonValue(JsonPath.parse(column)) + "), 'NULL')";
    }

    @Override
    public Sql like(String column, String pattern, boolean caseSensitive) {
        return Sql.of(wrap(column) + (caseSensitive ? " like binary ?" : " like ?"), pattern);
    }

    @Override
    public Sql fullText(List<String> columns, String words) {
        return Sql.of("match (" + wrapAll(columns) + ") against (? in natural language mode)", words);
    }

    @Override
    public String fullTextIndex(String name, String table, List<String> columns) {
        return "alter table " + wrap(table) + " add fulltext " + identifier(name) + " (" + wrapAll(columns) + ")";
    }

    @Override
    public String random() {
        return "rand()";
    }

    @Override
    String jsonText(JsonPath path) {
        return "json_unquote(" + jsonValue(path) + ")";
    }

    @Override
    String jsonNumber(JsonPath path) {
        return "case when json_type(" + jsonValue(path)
                + ") in ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL') then " + jsonText(path) + " + 0 end";
    }

    private String jsonValue(JsonPath path) {
        return "json_extract(" + documentAndPath(path) + ")";
    }

    @Override
    public Sql jsonContains(JsonPath path, @Nullable Object value) {
        String place = stringLiteral(path.standardForm());
        return Sql.of("json_contains(" + qualified(path.column()) + ", ?, " + place + ")", ColumnJson.write(value));
    }

    @Override
    public Sql jsonContainsKey(JsonPath path) {
        String place = stringLiteral(path.standardForm());
        return Sql.of("ifnull(json_contains_path(" + qualified(path.column()) + ", 'one', " + place + "), 0)");
    }

    @Override
    public Sql jsonLength(JsonPath path) {
        return Sql.of("json_length(" + documentAndPath(path) + ")");
    }

    @Override
    Sql jsonSet(Sql document, JsonPath path, Sql value) {
        String place = stringLiteral(path.standardForm());
        return Sql.concat("json_set(ifnull(", document, ", '{}'), " + place + ", json_extract(", value, ", '$'))");
    }

    /** Both drivers fill in placeholders themselves when there are more than the server takes. */
    @Override
    Sql inLongList(Sql column, List<@Nullable Object> stored) {
        String placeholders = String.join(", ", Collections.nCopies(stored.size(), "?"));
        return Sql.concat(column, new Sql(" in (" + placeholders + ")", stored));
    }

    @Override
    String rowId() {
        throw new IllegalArgumentException(
                driver() + " cannot update or delete with an offset, or with both a join and a limit.");
    }

    @Override
    String limit(long limit, long offset) {
        return " limit " + (limit < 0 ? Long.MAX_VALUE : limit) + (offset > 0 ? " offset " + offset : "");
    }

    @Override
    String lock(QueryState.RowLock lock) {
        return switch (lock) {
            case SHARED -> " lock in share mode";
            case UPDATE -> " for update";
            case UPDATE_SKIP_LOCKED -> " for update skip locked";
        };
    }
}
