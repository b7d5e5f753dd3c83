package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.schema.IndexDefinition.Kind;
import java.util.ArrayList;
import java.util.List;

/** Spells the statements of a blueprint. What SQLite has no statement for is left to {@link SqliteRebuild}. */
record TableSql(Grammar grammar, String table) {

    List<String> create(Blueprint blueprint) {
        List<String> definitions = new ArrayList<>();
        List<String> constraints = new ArrayList<>();
        List<String> later = new ArrayList<>();
        for (Alteration alteration : blueprint.alterations()) {
            if (alteration instanceof ColumnDefinition column) {
                definitions.add(new ColumnSql(grammar, column).definition());
                later.addAll(comment(column));
            } else if (alteration instanceof IndexDefinition index && index.kind == Kind.PRIMARY) {
                constraints.add(primaryKey(index));
            } else if (alteration instanceof ForeignKeyDefinition key && driver() == DatabaseDriver.SQLITE) {
                constraints.add(key.toSql(grammar));
            } else {
                later.addAll(alter(alteration));
            }
        }
        definitions.addAll(constraints);
        String options = driver().isMySqlFamily() ? " default character set utf8mb4 collate utf8mb4_unicode_ci" : "";
        later.add(0, "create table " + name() + " (" + String.join(", ", definitions) + ")" + options);
        return later;
    }

    List<String> alter(Alteration alteration) {
        if (alteration instanceof ColumnDefinition column) {
            List<String> statements =
                    new ArrayList<>(column.change ? changeColumn(column) : List.of(addColumn(column)));
            statements.addAll(comment(column));
            return statements;
        }
        return List.of(alterOther(alteration));
    }

    String primaryKey(IndexDefinition index) {
        return "primary key (" + grammar.wrapAll(index.columns) + ")";
    }

    private String alterOther(Alteration alteration) {
        if (alteration instanceof IndexDefinition index) {
            return addIndex(index);
        }
        if (alteration instanceof ForeignKeyDefinition key) {
            return alterTable("add " + key.toSql(grammar));
        }
        if (alteration instanceof Alteration.DropColumn drop) {
            return alterTable("drop column " + grammar.identifier(drop.name()));
        }
        if (alteration instanceof Alteration.RenameColumn rename) {
            return alterTable(
                    "rename column " + grammar.identifier(rename.from()) + " to " + grammar.identifier(rename.to()));
        }
        if (alteration instanceof Alteration.DropForeignKey drop) {
            return alterTable((driver().isMySqlFamily() ? "drop foreign key " : "drop constraint ")
                    + grammar.identifier(drop.name()));
        }
        return dropIndex((Alteration.DropIndex) alteration);
    }

    private String addColumn(ColumnDefinition column) {
        return alterTable("add column " + new ColumnSql(grammar, column).definition() + position(column));
    }

    private List<String> changeColumn(ColumnDefinition column) {
        ColumnSql sql = new ColumnSql(grammar, column);
        if (driver().isMySqlFamily()) {
            return List.of(alterTable("modify " + sql.definition() + position(column)));
        }
        String alterColumn = "alter column " + sql.name() + " ";
        List<String> changes = new ArrayList<>();
        if (driver() == DatabaseDriver.PGSQL) {
            changes.add("drop constraint if exists " + grammar.identifier(table + "_" + column.name + "_check"));
        }
        if (!column.autoIncrement) {
            changes.add(alterColumn + "drop default");
        }
        // An explicit cast to a shorter string would cut values instead of refusing.
        boolean cast = driver() == DatabaseDriver.PGSQL && !sql.type().contains("char");
        changes.add(
                alterColumn + "set data type " + sql.type() + (cast ? " using " + sql.name() + "::" + sql.type() : ""));
        changes.add(alterColumn + (column.nullable ? "drop not null" : "set not null"));
        sql.defaultValue().ifPresent(value -> changes.add(alterColumn + "set default " + value));
        sql.check().ifPresent(check -> changes.add("add " + check));
        return changes.stream().map(this::alterTable).toList();
    }

    private String addIndex(IndexDefinition index) {
        String indexName = grammar.identifier(index.name);
        String columns = " (" + grammar.wrapAll(index.columns) + ")";
        return switch (index.kind) {
            case PRIMARY -> alterTable("add " + primaryKey(index));
            case FULLTEXT -> grammar.fullTextIndex(index.name, table, index.columns);
            case INDEX -> "create index " + indexName + " on " + name() + columns;
            case UNIQUE ->
                driver() == DatabaseDriver.SQLITE
                        ? "create unique index " + indexName + " on " + name() + columns
                        : alterTable("add constraint " + indexName + " unique" + columns);
        };
    }

    private String dropIndex(Alteration.DropIndex drop) {
        String indexName = grammar.identifier(drop.name());
        if (drop.kind() == Kind.PRIMARY) {
            boolean named = driver() == DatabaseDriver.PGSQL;
            return alterTable(named ? "drop constraint " + grammar.identifier(table + "_pkey") : "drop primary key");
        }
        if (driver().isMySqlFamily()) {
            return alterTable("drop index " + indexName);
        }
        boolean constraint = drop.kind() == Kind.UNIQUE && driver() != DatabaseDriver.SQLITE;
        return constraint ? alterTable("drop constraint " + indexName) : "drop index " + indexName;
    }

    private List<String> comment(ColumnDefinition column) {
        if (column.comment == null || driver().isMySqlFamily() || driver() == DatabaseDriver.SQLITE) {
            return List.of();
        }
        return List.of("comment on column " + name() + "." + grammar.identifier(column.name) + " is "
                + grammar.stringLiteral(column.comment));
    }

    private String position(ColumnDefinition column) {
        return column.after != null && driver().isMySqlFamily() ? " after " + grammar.identifier(column.after) : "";
    }

    private String alterTable(String change) {
        return "alter table " + name() + " " + change;
    }

    private String name() {
        return grammar.wrap(table);
    }

    private DatabaseDriver driver() {
        return grammar.driver();
    }
}
