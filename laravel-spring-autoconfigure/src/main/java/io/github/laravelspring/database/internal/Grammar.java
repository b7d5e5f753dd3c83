package io.github.laravelspring.database.internal;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.DatabaseDriver;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** How one kind of database spells names, values and conditions. {@link Statements} puts them together. */
public abstract class Grammar {

    /** Longer lists of values are sent as one parameter, so that no driver's limit is reached. */
    private static final int MAX_LISTED_VALUES = 1_000;

    private static final int MAX_NAME_LENGTH = 255;
    private static final Set<String> OPERATORS = Set.of(
            "=", "<", ">", "<=", ">=", "<>", "!=", "like", "not like", "is distinct from", "is not distinct from");

    private final DatabaseDriver driver;
    private final String quote;
    private final Set<String> ownOperators;
    private final StoredValues values;

    Grammar(DatabaseDriver driver, String quote, Set<String> ownOperators, StoredValues values) {
        this.driver = driver;
        this.quote = quote;
        this.ownOperators = ownOperators;
        this.values = values;
    }

    /** A grammar for printing SQL, which needs no connection. */
    public static Grammar offline(DatabaseDriver driver, StoredValues values) {
        return switch (driver) {
            case SQLITE -> new SqliteGrammar(values);
            case H2 -> new H2Grammar(values, true, () -> {});
            case PGSQL -> new PostgresGrammar(values);
            case MYSQL, MARIADB -> new MySqlGrammar(driver, values);
        };
    }

    public DatabaseDriver driver() {
        return driver;
    }

    public StoredValues values() {
        return values;
    }

    /** One name, quoted so that nothing in it is read as SQL. */
    public String identifier(String name) {
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH || name.indexOf('\0') >= 0 || name.indexOf('\\') >= 0) {
            throw new IllegalArgumentException("'" + StringUtils.truncate(name) + "' cannot name a table or column: a"
                    + " name has 1 to " + MAX_NAME_LENGTH + " characters, and no backslash or NUL.");
        }
        return quote + storedName(name).replace(quote, quote + quote) + quote;
    }

    /** A table or column, perhaps qualified, aliased or followed by a JSON path. */
    public String wrap(String text) {
        AliasedName aliased = AliasedName.parse(text);
        String name = aliased.name();
        String wrapped = JsonPath.isPath(name) ? jsonText(JsonPath.parse(name)) : qualified(name);
        return aliased.alias() == null ? wrapped : wrapped + " as " + identifier(aliased.alias());
    }

    public String wrapAll(Collection<String> columns) {
        return columns.stream().map(this::wrap).collect(joining(", "));
    }

    /** The name as the database's catalogue holds it. */
    public String storedName(String name) {
        return name;
    }

    /** The reverse of {@link #storedName}. */
    public String visibleName(String stored) {
        return stored;
    }

    public String stringLiteral(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** The operator in lower case; anything that is not one is refused. */
    public String operator(String operator) {
        String normal = operator.toLowerCase(Locale.ROOT);
        if (!OPERATORS.contains(normal) && !ownOperators.contains(normal)) {
            throw new IllegalArgumentException("'" + operator + "' is not a comparison operator of " + driver + ".");
        }
        return normal;
    }

    public Sql compare(Sql left, String operator, Sql right) {
        return Sql.concat(left, " " + operator + " ", right);
    }

    /** The column in the form that compares properly with such a value. Only JSON paths have several. */
    public Sql comparable(String column, @Nullable Object value) {
        if (JsonPath.isPath(column) && value instanceof Number) {
            return Sql.of(jsonNumber(JsonPath.parse(column)));
        }
        return Sql.of(wrap(column));
    }

    public Sql isNull(String column) {
        return Sql.of(wrap(column) + " is null");
    }

    public Sql isNotNull(String column) {
        return Sql.of(wrap(column) + " is not null");
    }

    public Sql in(Sql column, List<Sql> candidates, boolean negated) {
        if (candidates.isEmpty()) {
            return Sql.of(negated ? "1 = 1" : "0 = 1");
        }
        Sql list = Sql.join(", ", candidates);
        if (candidates.size() > MAX_LISTED_VALUES && candidates.stream().allMatch(Grammar::isPlainParameter)) {
            List<@Nullable Object> stored = new ArrayList<>(list.bindings());
            stored.replaceAll(values::toStored);
            return inLongList(column, stored).parenthesized().after(negated ? "not " : "");
        }
        return Sql.concat(column, negated ? " not in " : " in ", list.parenthesized());
    }

    public Sql datePart(DatePart part, String column) {
        String name = part.name().toLowerCase(Locale.ROOT);
        return switch (part) {
            case DATE, TIME -> Sql.of("cast(" + wrap(column) + " as " + name + ")");
            case YEAR, MONTH, DAY -> Sql.of("extract(" + name + " from " + wrap(column) + ")");
        };
    }

    public Sql like(String column, String pattern, boolean caseSensitive) {
        return compare(Sql.of(wrap(column)), caseSensitive ? "like" : "ilike", Sql.parameter(pattern));
    }

    public Sql fullText(List<String> columns, String words) {
        throw lacksFullText();
    }

    /** The statement that indexes the columns for {@link #fullText}. */
    public String fullTextIndex(String name, String table, List<String> columns) {
        throw lacksFullText();
    }

    public String random() {
        return "random()";
    }

    /** The value at the path, with strings unquoted. */
    abstract String jsonText(JsonPath path);

    abstract String jsonNumber(JsonPath path);

    /** What {@link #jsonText} gives for a JSON boolean. */
    public String jsonBoolean(boolean value) {
        return "'" + value + "'";
    }

    public abstract Sql jsonContains(JsonPath path, @Nullable Object value);

    public abstract Sql jsonContainsKey(JsonPath path);

    public abstract Sql jsonLength(JsonPath path);

    /** The document with the JSON text {@code value} at the path. */
    abstract Sql jsonSet(Sql document, JsonPath path, Sql value);

    abstract Sql inLongList(Sql column, List<@Nullable Object> stored);

    /** Binds a value that {@link StoredValues#toStored} has made. */
    void bind(PreparedStatement statement, int index, @Nullable Object stored) throws SQLException {
        statement.setObject(index, stored);
    }

    @Nullable
    Object toBinding(@Nullable Object value) {
        return values.toStored(value);
    }

    /** The pseudo-column that tells rows apart, for updates and deletes with joins or limits. */
    abstract String rowId();

    abstract String limit(long limit, long offset);

    abstract String lock(QueryState.RowLock lock);

    String distinct(List<String> columns) {
        return "distinct ";
    }

    Sql unionMember(Sql query) {
        return query.parenthesized();
    }

    String qualified(String name) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            return name.equals("*") ? name : identifier(name);
        }
        return Arrays.stream(name.split("\\.", -1)).map(this::qualified).collect(joining("."));
    }

    /** The two arguments that SQL/JSON functions start with. */
    String documentAndPath(JsonPath path) {
        return qualified(path.column()) + ", " + stringLiteral(path.standardForm());
    }

    private UnsupportedOperationException lacksFullText() {
        return new UnsupportedOperationException(
                "Full-text search needs PostgreSQL, MySQL or MariaDB. On " + driver + ", use whereLike.");
    }

    private static boolean isPlainParameter(Sql sql) {
        return sql.text().equals("?") && !(sql.bindings().get(0) instanceof byte[]);
    }
}
