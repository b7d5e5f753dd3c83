package io.github.laravelspring.database.schema;

import io.github.laravelspring.support.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column that is being added or changed. */
public final class ColumnDefinition implements Alteration {

    final String name;
    final ColumnType type;
    final String size;
    List<String> allowed = List.of();
    boolean nullable;
    boolean unsigned;
    boolean autoIncrement;
    boolean useCurrent;
    boolean change;

    @Nullable
    Object defaultValue;

    @Nullable
    String comment;

    @Nullable
    String after;

    @Nullable
    String collation;

    @Nullable
    String storedAs;

    private final Blueprint table;

    ColumnDefinition(Blueprint table, String name, ColumnType type, String size) {
        this.table = table;
        this.name = name;
        this.type = type;
        this.size = size;
    }

    public ColumnDefinition nullable() {
        return nullable(true);
    }

    public ColumnDefinition nullable(boolean value) {
        nullable = value;
        return this;
    }

    /** Laravel's {@code default}: a value, or {@code DB.raw(…)}. */
    public ColumnDefinition defaultValue(@Nullable Object value) {
        defaultValue = value;
        return this;
    }

    /** Defaults to the database's own clock. */
    public ColumnDefinition useCurrent() {
        useCurrent = true;
        return this;
    }

    /** Only MySQL and MariaDB have unsigned types. */
    public ColumnDefinition unsigned() {
        unsigned = true;
        return this;
    }

    /** Makes it the table's auto-incrementing primary key. */
    public ColumnDefinition autoIncrement() {
        autoIncrement = true;
        return this;
    }

    /** SQLite keeps no comments. */
    public ColumnDefinition comment(String text) {
        comment = text;
        return this;
    }

    /** Only MySQL and MariaDB place a new column. */
    public ColumnDefinition after(String column) {
        after = column;
        return this;
    }

    /** Names one of the database's own collations. H2 has none for columns. */
    public ColumnDefinition collation(String collation) {
        this.collation = collation;
        return this;
    }

    /** Makes it a generated column, computed by this SQL. */
    public ColumnDefinition storedAs(String sql) {
        storedAs = sql;
        return this;
    }

    /** Replaces the definition of an existing column; modifiers that are not repeated are dropped. */
    public ColumnDefinition change() {
        change = true;
        return this;
    }

    public ColumnDefinition primary() {
        if (!autoIncrement) {
            table.primary(name);
        }
        return this;
    }

    public ColumnDefinition unique() {
        table.unique(name);
        return this;
    }

    public ColumnDefinition index() {
        table.index(name);
        return this;
    }

    /** A foreign key to the table that the name suggests: {@code user_id} refers to {@code users.id}. */
    public ForeignKeyDefinition constrained() {
        return constrained(Str.plural(Str.beforeLast(name, "_id")));
    }

    public ForeignKeyDefinition constrained(String referencedTable) {
        return constrained(referencedTable, "id");
    }

    public ForeignKeyDefinition constrained(String referencedTable, String column) {
        return references(column).on(referencedTable);
    }

    public ForeignKeyDefinition references(String column) {
        return table.foreign(name).references(column);
    }

    ColumnDefinition allow(List<String> values) {
        allowed = List.copyOf(values);
        return this;
    }
}
