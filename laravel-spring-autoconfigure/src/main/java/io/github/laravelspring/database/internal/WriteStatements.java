package io.github.laravelspring.database.internal;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.internal.QueryState.Selected;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the clauses of a query together as a statement that writes. */
public record WriteStatements(Grammar grammar, QueryState query) {

    /** Rows for one statement, all with the same columns. */
    public record Rows(List<String> columns, List<Sql> tuples) {

        Sql values() {
            return Sql.join(", ", tuples).after("values ");
        }
    }

    public Sql insert(Rows rows) {
        if (rows.columns().isEmpty()) {
            return Sql.of("insert into " + table() + (isMySql() ? " () values ()" : " default values"));
        }
        return insertUsing(rows.columns(), rows.values());
    }

    public Sql insertUsing(List<String> columns, Sql source) {
        return Sql.concat("insert" + into(columns), source);
    }

    /** H2 has no such statement. */
    public Sql insertOrIgnore(Rows rows) {
        if (isMySql()) {
            return Sql.concat("insert ignore" + into(rows.columns()), rows.values());
        }
        return Sql.concat(insert(rows), " on conflict do nothing");
    }

    /** Assigns {@code copied} columns from the new row, and the others as {@code assigned} says. */
    public Sql upsert(Rows rows, List<String> uniqueBy, List<String> copied, Map<String, Sql> assigned) {
        Map<String, Sql> changes = new LinkedHashMap<>();
        for (String column : copied) {
            changes.put(column, Sql.of(isMySql() ? "values(" + grammar.wrap(column) + ")" : incoming(column)));
        }
        changes.putAll(assigned);
        Sql assignments = assignments(changes);
        return switch (grammar.driver()) {
            case MYSQL, MARIADB -> Sql.concat(insert(rows), " on duplicate key update ", assignments);
            case SQLITE, PGSQL ->
                Sql.concat(
                        insert(rows), " on conflict (" + grammar.wrapAll(uniqueBy) + ") do update set ", assignments);
            case H2 -> merge(rows, uniqueBy, assignments);
        };
    }

    public Sql update(Map<String, Sql> changes) {
        Sql assignments = assignments(changes);
        if (isMySql() && !query.joins.isEmpty() && !query.isLimited()) {
            return Sql.concat("update ", query.from, joins(), " set ", assignments, where());
        }
        return Sql.concat("update ", query.from, " set ", assignments, target());
    }

    public Sql delete() {
        boolean aliased = AliasedName.parse(query.table).alias() != null;
        if (isMySql() && (aliased || !query.joins.isEmpty()) && !query.isLimited()) {
            return Sql.concat("delete " + grammar.wrap(query.alias()) + " from ", query.from, joins(), where());
        }
        return Sql.concat("delete from ", query.from, target());
    }

    private Sql merge(Rows rows, List<String> uniqueBy, Sql assignments) {
        String columns = "(" + grammar.wrapAll(rows.columns()) + ")";
        String sameKey = uniqueBy.stream()
                .map(column -> table() + "." + grammar.wrap(column) + " = " + incoming(column))
                .collect(joining(" and "));
        String newValues = rows.columns().stream().map(this::incoming).collect(joining(", "));
        return Sql.concat(
                "merge into " + table() + " using (",
                rows.values(),
                ") as excluded " + columns + " on " + sameKey + " when matched then update set ",
                assignments,
                " when not matched then insert " + columns + " values (" + newValues + ")");
    }

    /** Says which rows to change. Most databases can neither join nor limit there, but can in a subquery. */
    private Sql target() {
        if (query.joins.isEmpty() && !query.isLimited()) {
            return where();
        }
        if (isMySql() && query.joins.isEmpty() && query.offset == 0) {
            return Sql.concat(where(), Statements.orderAndLimit(grammar, query));
        }
        QueryState rowIds = query.copy();
        rowIds.columns.clear();
        rowIds.columns.add(new Selected(Sql.of(grammar.wrap(query.alias()) + "." + grammar.rowId()), null));
        return Sql.concat(" where " + grammar.rowId() + " in (", Statements.select(grammar, rowIds), ")");
    }

    private Sql assignments(Map<String, Sql> changes) {
        Map<String, Sql> byColumn = new LinkedHashMap<>();
        changes.forEach((name, value) -> {
            JsonPath path = JsonPath.parse(name);
            String column = grammar.qualified(isMySql() ? path.column() : new AliasedName(path.column(), null).label());
            Sql current = byColumn.getOrDefault(column, Sql.of(column));
            byColumn.put(column, path.steps().isEmpty() ? value : grammar.jsonSet(current, path, value));
        });
        return Sql.join(
                ", ",
                byColumn.entrySet().stream()
                        .map(change -> change.getValue().after(change.getKey() + " = "))
                        .toList());
    }

    private String incoming(String column) {
        return "excluded." + grammar.wrap(column);
    }

    private String into(List<String> columns) {
        String names = columns.stream().map(grammar::identifier).collect(joining(", "));
        return " into " + table() + (columns.isEmpty() ? " " : " (" + names + ") ");
    }

    private String table() {
        return grammar.wrap(AliasedName.parse(query.table).name());
    }

    private Sql joins() {
        return Sql.join(" ", query.joins).after(" ");
    }

    private Sql where() {
        return query.conditions().after(" where ");
    }

    private boolean isMySql() {
        return grammar.driver().isMySqlFamily();
    }
}
