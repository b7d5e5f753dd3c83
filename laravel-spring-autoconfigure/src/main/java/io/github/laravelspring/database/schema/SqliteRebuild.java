package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.schema.IndexDefinition.Kind;
import java.util.List;
import java.util.Locale;
import org.springframework.util.Assert;

/** Makes the changes that SQLite's {@code alter table} cannot, by copying the table. Indexes and triggers are kept. */
final class SqliteRebuild {

    private final JdbcExecutor executor;
    private final Grammar grammar;
    private final String table;

    SqliteRebuild(JdbcExecutor executor, String table) {
        this.executor = executor;
        this.grammar = executor.grammar();
        this.table = table;
    }

    static boolean isNeededFor(Alteration alteration) {
        if (alteration instanceof ColumnDefinition column) {
            return column.change || column.useCurrent || column.autoIncrement || column.storedAs != null;
        }
        return alteration instanceof ForeignKeyDefinition
                || alteration instanceof Alteration.DropForeignKey
                || (alteration instanceof IndexDefinition index && index.kind == Kind.PRIMARY)
                || (alteration instanceof Alteration.DropIndex drop && drop.kind() == Kind.PRIMARY);
    }

    /** Foreign keys must be off, or dropping the old table would cascade. */
    void apply(Alteration alteration) {
        List<String> created = texts("select sql from sqlite_master where type = 'table' and name = ?");
        if (created.isEmpty() && executor.log().isPretending()) {
            executor.unprepared("-- rebuild the table " + table);
            return;
        }
        Assert.notEmpty(created, () -> "There is no table '" + table + "' to change.");
        SqliteTableText text = SqliteTableText.parse(created.get(0));
        edit(text, alteration);
        executor.transactions().run(1, () -> {
            copyInto(text);
            return true;
        });
    }

    private void edit(SqliteTableText text, Alteration alteration) {
        if (alteration instanceof ColumnDefinition column && column.change) {
            text.replaceColumn(column.name, new ColumnSql(grammar, column).definition());
        } else if (alteration instanceof ColumnDefinition column) {
            text.addColumn(new ColumnSql(grammar, column).definition());
        } else if (alteration instanceof ForeignKeyDefinition key) {
            text.definitions().add(key.toSql(grammar));
        } else if (alteration instanceof IndexDefinition index) {
            text.definitions().add(new TableSql(grammar, table).primaryKey(index));
        } else if (alteration instanceof Alteration.DropForeignKey drop) {
            // Laravel leaves foreign keys on SQLite unnamed.
            boolean found = text.removeConstraint("constraint " + drop.name() + " foreign key")
                    || text.removeConstraint("foreign key (" + String.join(",", drop.columns()) + ")");
            Assert.isTrue(found, () -> "The table '" + table + "' has no foreign key " + drop.name() + ".");
        } else {
            Assert.isTrue(
                    text.removeConstraint("primary key"),
                    () -> "The table '" + table + "' has no primary key to drop.");
        }
    }

    private void copyInto(SqliteTableText text) {
        String original = grammar.wrap(table);
        String copy = grammar.identifier("rebuilt_" + table);
        String columns = grammar.wrapAll(texts("select name from pragma_table_info(?)"));
        List<String> dependants =
                texts("select sql from sqlite_master where type <> 'table' and tbl_name = ? and sql is not null");
        executor.unprepared(text.toSql(copy));
        if (text.toSql(copy).toLowerCase(Locale.ROOT).contains(" autoincrement")) {
            // Ids of deleted rows stay used.
            executor.update(Sql.of(
                    "insert into sqlite_sequence select ?, seq from sqlite_sequence where name = ?",
                    "rebuilt_" + table,
                    table));
        }
        executor.unprepared("insert into " + copy + " (" + columns + ") select " + columns + " from " + original);
        executor.unprepared("drop table " + original);
        // Otherwise a view of the table, which has just gone, would stop the renaming.
        executor.unprepared("pragma legacy_alter_table = on");
        try {
            executor.unprepared("alter table " + copy + " rename to " + original);
        } finally {
            executor.unprepared("pragma legacy_alter_table = off");
        }
        dependants.forEach(executor::unprepared);
        List<String> orphaned = texts("select distinct parent from pragma_foreign_key_check(?)");
        Assert.state(orphaned.isEmpty(), () -> "Rows of '" + table + "' refer to missing rows of " + orphaned + ".");
    }

    private List<String> texts(String sql) {
        return executor.inspect(Sql.of(sql, table), columns -> () -> String.valueOf(columns.read(0)));
    }
}
