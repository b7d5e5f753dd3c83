package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.Internal;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.springframework.util.Assert;

/** Creates, changes and inspects the tables of one connection. {@link Schema} is its facade. */
public final class SchemaBuilder {

    private final JdbcExecutor executor;
    private final Catalogue catalogue;

    @Internal
    public SchemaBuilder(DatabaseConnection connection) {
        this.executor = JdbcExecutor.of(connection);
        this.catalogue = new Catalogue(executor);
    }

    /** The statements that would create a table, for any kind of database. */
    public static List<String> toSql(
            DatabaseDriver driver, ZoneId appZone, String table, Consumer<Blueprint> definition) {
        return new TableSql(Grammar.offline(driver, new StoredValues(appZone)), table)
                .create(new Blueprint(table, definition));
    }

    public void create(String table, Consumer<Blueprint> definition) {
        new TableSql(grammar(), table).create(new Blueprint(table, definition)).forEach(executor::unprepared);
    }

    public void table(String table, Consumer<Blueprint> changes) {
        for (Alteration alteration : new Blueprint(table, changes).alterations()) {
            if (driver() == DatabaseDriver.SQLITE && SqliteRebuild.isNeededFor(alteration)) {
                withoutForeignKeyConstraints(() -> new SqliteRebuild(executor, table).apply(alteration));
            } else {
                new TableSql(grammar(), table).alter(alteration).forEach(executor::unprepared);
            }
        }
    }

    public void rename(String from, String to) {
        executor.unprepared("alter table " + grammar().wrap(from) + " rename to "
                + grammar().wrap(to));
    }

    public void drop(String table) {
        executor.unprepared("drop table " + grammar().wrap(table));
    }

    public void dropIfExists(String table) {
        executor.unprepared("drop table if exists " + grammar().wrap(table));
    }

    /** Drops every table and view of the connection's current schema, whoever made it. */
    public void dropAllTables() {
        String cascade = driver() == DatabaseDriver.PGSQL || driver() == DatabaseDriver.H2 ? " cascade" : "";
        Runnable dropAll = () -> {
            for (String type : List.of("VIEW", "TABLE")) {
                for (String name : catalogue.names(type)) {
                    executor.unprepared("drop " + type.toLowerCase(Locale.ROOT) + " if exists "
                            + grammar().identifier(name) + cascade);
                }
            }
        };
        if (cascade.isEmpty()) {
            withoutForeignKeyConstraints(dropAll);
        } else {
            dropAll.run();
        }
    }

    /** Empties tables that may refer to each other, and restarts their ids. */
    public void truncateTables(List<String> tables) {
        if (driver() != DatabaseDriver.PGSQL) {
            withoutForeignKeyConstraints(() -> tables.forEach(executor::truncate));
        } else if (!tables.isEmpty()) {
            executor.unprepared("truncate table " + grammar().wrapAll(tables) + " restart identity");
        }
    }

    public boolean hasTable(String table) {
        return getTableListing().stream().anyMatch(table::equalsIgnoreCase);
    }

    public boolean hasColumn(String table, String column) {
        return getColumnListing(table).stream().anyMatch(column::equalsIgnoreCase);
    }

    /** Whether an index has exactly these columns, in this order. */
    public boolean hasIndex(String table, List<String> columns) {
        return catalogue.indexes(table).contains(columns);
    }

    public List<String> getTableListing() {
        return catalogue.names("TABLE");
    }

    public List<TableColumn> getColumns(String table) {
        return catalogue.columns(table);
    }

    public List<String> getColumnListing(String table) {
        return getColumns(table).stream().map(TableColumn::name).toList();
    }

    /**
     * Runs the work on one connection that checks no foreign keys. H2 stops checking for every connection. PostgreSQL
     * only defers, to the end of the work, the keys that are deferrable.
     */
    public void withoutForeignKeyConstraints(Runnable work) {
        executor.transactions().onOneConnection(() -> {
            switch (driver()) {
                case MYSQL, MARIADB -> between("set foreign_key_checks = 0", work, "set foreign_key_checks = 1");
                case H2 -> between("set referential_integrity false", work, "set referential_integrity true");
                case SQLITE -> withoutSqliteForeignKeys(work);
                case PGSQL ->
                    executor.transactions().run(1, () -> {
                        executor.unprepared("set constraints all deferred");
                        work.run();
                        return true;
                    });
            }
            return true;
        });
    }

    private void withoutSqliteForeignKeys(Runnable work) {
        List<Boolean> enforced =
                executor.inspect(Sql.of("pragma foreign_keys"), row -> () -> Objects.equals(row.read(0), 1L));
        if (!enforced.get(0)) {
            work.run();
            return;
        }
        Assert.state(
                !executor.transactions().isActive(),
                "SQLite cannot stop checking foreign keys inside a transaction, and this change needs it to.");
        between("pragma foreign_keys = off", work, "pragma foreign_keys = on");
    }

    private void between(String before, Runnable work, String after) {
        executor.unprepared(before);
        try {
            work.run();
        } finally {
            executor.unprepared(after);
        }
    }

    private Grammar grammar() {
        return executor.grammar();
    }

    private DatabaseDriver driver() {
        return grammar().driver();
    }
}
