package io.github.laravelspring.database.internal;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.DatabaseDriver;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * H2. It folds unquoted names to upper case, so lower-case names are folded the same way before they are quoted: raw
 * SQL, JPA and the builder then mean the same tables.
 */
final class H2Grammar extends Grammar {

    private static final int MAX_ARRAY_LENGTH = 65_536;

    private final boolean foldsToUpperCase;
    private final Runnable jsonFunctionInstaller;

    H2Grammar(StoredValues values, boolean foldsToUpperCase, Runnable jsonFunctionInstaller) {
        super(DatabaseDriver.H2, "\"", Set.of("ilike", "not ilike", "regexp", "not regexp"), values);
        this.foldsToUpperCase = foldsToUpperCase;
        this.jsonFunctionInstaller = jsonFunctionInstaller;
    }

    @Override
    public String storedName(String name) {
        return foldsToUpperCase && name.equals(name.toLowerCase(Locale.ROOT)) ? name.toUpperCase(Locale.ROOT) : name;
    }

    @Override
    public String visibleName(String stored) {
        boolean folded = foldsToUpperCase && stored.equals(stored.toUpperCase(Locale.ROOT));
        return folded ? stored.toLowerCase(Locale.ROOT) : stored;
    }

    @Override
    String jsonText(JsonPath path) {
        return function("text") + arguments(path) + ")";
    }

    @Override
    String jsonNumber(JsonPath path) {
        return function("number") + arguments(path) + ")";
    }

    @Override
    public Sql jsonContains(JsonPath path, @Nullable Object value) {
        return Sql.of(function("contains") + arguments(path) + ", ?)", ColumnJson.write(value));
    }

    @Override
    public Sql jsonContainsKey(JsonPath path) {
        return Sql.of(function("has") + arguments(path) + ")");
    }

    @Override
    public Sql jsonLength(JsonPath path) {
        return Sql.of(function("length") + arguments(path) + ")");
    }

    @Override
    Sql jsonSet(Sql document, JsonPath path, Sql value) {
        return Sql.concat(function("set"), document, ", " + pointer(path) + ", ", value, ")");
    }

    private String function(String name) {
        jsonFunctionInstaller.run();
        return H2JsonFunctions.PREFIX + name + "(";
    }

    private String arguments(JsonPath path) {
        return qualified(path.column()) + ", " + pointer(path);
    }

    private String pointer(JsonPath path) {
        return stringLiteral(path.steps().stream()
                .map(step -> "/" + step.toString().replace("~", "~0").replace("/", "~1"))
                .collect(joining()));
    }

    @Override
    Sql inLongList(Sql column, List<@Nullable Object> stored) {
        Conditions any = Conditions.NONE;
        for (int start = 0; start < stored.size(); start += MAX_ARRAY_LENGTH) {
            Object array = stored.subList(start, Math.min(stored.size(), start + MAX_ARRAY_LENGTH))
                    .toArray();
            any = any.or(Sql.concat(column, " = any(", Sql.parameter(new SqlArray(array)), ")"));
        }
        return any.sql();
    }

    /** H2 converts text to any column's type, but refuses to compare a number with a boolean or with most text. */
    @Override
    void bind(PreparedStatement statement, int index, @Nullable Object stored) throws SQLException {
        if (stored instanceof SqlArray array) {
            statement.setObject(index, array.elements());
        } else if (stored instanceof Boolean || stored instanceof Long) {
            statement.setString(index, StoredValues.text(stored));
        } else {
            statement.setObject(index, stored);
        }
    }

    @Override
    @Nullable
    Object toBinding(@Nullable Object value) {
        return value instanceof SqlArray ? value : super.toBinding(value);
    }

    @Override
    String rowId() {
        return "_rowid_";
    }

    @Override
    String limit(long limit, long offset) {
        return (offset > 0 ? " offset " + offset + " rows" : "")
                + (limit < 0 ? "" : " fetch first " + limit + " rows only");
    }

    @Override
    String lock(QueryState.RowLock lock) {
        return lock == QueryState.RowLock.UPDATE_SKIP_LOCKED ? " for update skip locked" : " for update";
    }

    private record SqlArray(Object elements) {}
}
