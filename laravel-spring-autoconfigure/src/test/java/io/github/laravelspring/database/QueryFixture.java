package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.schema.Blueprint;
import io.github.laravelspring.database.schema.ColumnDefinition;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The tables and rows that every recorded query case starts from. */
final class QueryFixture {

    private final JsonNode tables = JsonMapper.shared()
            .readTree(ConformanceCases.read("query-fixture.json"))
            .get("tables");

    void create() {
        for (JsonNode table : tables) {
            Schema.create(table.get("name").asString(), blueprint -> {
                table.get("columns").forEach(column -> addColumn(blueprint, column));
                table.path("unique")
                        .forEach(columns -> blueprint.unique(
                                columns.valueStream().map(JsonNode::asString).toArray(String[]::new)));
            });
        }
        refill();
    }

    /** Also restarts the ids, which the rows then take in order. */
    @SuppressWarnings("unchecked")
    void refill() {
        for (JsonNode table : tables) {
            QueryBuilder query = DB.table(table.get("name").asString());
            List<Map<String, Object>> rows = (List<Map<String, Object>>) ConformanceCases.plain(table.get("rows"));
            List<Object> ids = rows.stream()
                    .map(row -> row.remove("id"))
                    .filter(Objects::nonNull)
                    .toList();
            query.truncate();
            query.insert(rows);
            if (!ids.isEmpty()) {
                assertThat(query.orderBy("id").pluck("id", Integer.class)).isEqualTo(ids);
            }
        }
    }

    private static void addColumn(Blueprint table, JsonNode column) {
        String name = column.get("name").asString();
        ColumnDefinition definition = switch (column.get("type").asString()) {
            case "id" -> table.id(name);
            case "string" -> table.string(name, column.path("length").asInt(255));
            case "text" -> table.text(name);
            case "integer" -> table.integer(name);
            case "decimal" ->
                table.decimal(
                        name,
                        column.path("precision").asInt(8),
                        column.path("scale").asInt(2));
            case "boolean" -> table.bool(name);
            case "date" -> table.date(name);
            case "datetime" -> table.dateTime(name);
            case "json" -> table.json(name);
            default -> throw new AssertionError("Unknown column type in " + column);
        };
        definition.nullable(column.has("nullable") && column.get("nullable").asBoolean());
        if (column.has("default")) {
            definition.defaultValue(ConformanceCases.plain(column.get("default")));
        }
        if (column.has("primary") && column.get("primary").asBoolean()) {
            definition.primary();
        }
    }
}
