package io.github.laravelspring.testing.database;

import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.database.Row;
import io.github.laravelspring.database.SqlExpression;
import io.github.laravelspring.database.internal.ColumnJson;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Values that a row should have. A map, list or record is compared as JSON, which not every database can do itself. */
record ExpectedRow(QueryBuilder table, String tableName, Map<String, ?> values) {

    private static final int ROWS_SHOWN = 3;

    long countMatches() {
        QueryBuilder query = table.copy();
        Map<String, JsonNode> documents = new LinkedHashMap<>();
        values.forEach((column, value) -> {
            if (value instanceof Map
                    || value instanceof Collection
                    || (value instanceof Record && !(value instanceof SqlExpression))) {
                documents.put(column, ColumnJson.tree(ColumnJson.write(value)));
            } else {
                query.where(column, value);
            }
        });
        if (documents.isEmpty()) {
            return query.count();
        }
        documents.keySet().forEach(column -> query.addSelect(column + " as " + alias(column)));
        return query.get().stream().filter(row -> holds(row, documents)).count();
    }

    /** Rows that have the first of the values, or failing that any rows, to show beside a failure. */
    String describeNeighbours() {
        long total = table.count();
        if (total == 0) {
            return "It has no rows.";
        }
        QueryBuilder shown = table.copy().limit(ROWS_SHOWN);
        List<Row> similar = values.entrySet().stream()
                .filter(value -> value.getValue() instanceof CharSequence || value.getValue() instanceof Number)
                .findFirst()
                .<List<Row>>map(value ->
                        shown.copy().where(value.getKey(), value.getValue()).get())
                .orElse(List.of());
        return similar.isEmpty()
                ? "Its " + total + " rows begin with " + shown.get() + "."
                : "Similar rows are " + similar + ".";
    }

    @Override
    public String toString() {
        return "row of '" + tableName + "' with " + values;
    }

    private boolean holds(Row row, Map<String, JsonNode> documents) {
        return documents.entrySet().stream()
                .allMatch(document -> row.get(alias(document.getKey())) instanceof String json
                        && ColumnJson.tree(json).equals(document.getValue()));
    }

    /** Each database makes up its own name for a JSON path. */
    private String alias(String column) {
        return "document_" + List.copyOf(values.keySet()).indexOf(column);
    }
}
