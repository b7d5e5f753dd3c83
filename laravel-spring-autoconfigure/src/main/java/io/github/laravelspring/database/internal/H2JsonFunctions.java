package io.github.laravelspring.database.internal;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The JSON functions that H2 lacks. H2 calls them; a place is a JSON pointer. */
public final class H2JsonFunctions {

    /** A schema of its own keeps them out of the app's, and out of reach of {@code migrate:fresh}. */
    public static final String SCHEMA = "laravel_spring";

    static final String PREFIX = SCHEMA + ".json_";

    private H2JsonFunctions() {}

    static void install(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("create schema if not exists " + SCHEMA);
            for (String name : List.of("text", "number", "contains", "has", "length", "set")) {
                String method = H2JsonFunctions.class.getName() + "." + name;
                statement.execute(
                        "create alias if not exists " + PREFIX + name + " deterministic for '" + method + "'");
            }
        }
    }

    public static @Nullable String text(@Nullable String document, String place) {
        JsonNode node = at(document, place);
        if (node.isMissingNode() || node.isNull()) {
            return null;
        }
        return node.isString() ? node.asString() : node.toString();
    }

    public static @Nullable BigDecimal number(@Nullable String document, String place) {
        JsonNode node = at(document, place);
        return node.isNumber() ? node.decimalValue() : null;
    }

    public static @Nullable Boolean contains(@Nullable String document, String place, String wanted) {
        JsonNode node = at(document, place);
        return node.isMissingNode() ? null : includes(node, ColumnJson.tree(wanted));
    }

    public static boolean has(@Nullable String document, String place) {
        return !at(document, place).isMissingNode();
    }

    public static @Nullable Integer length(@Nullable String document, String place) {
        JsonNode node = at(document, place);
        return node.isArray() ? node.size() : null;
    }

    public static String set(@Nullable String document, String place, String value) {
        JsonNode root = ColumnJson.tree(document == null ? "{}" : document);
        JsonPointer pointer = JsonPointer.compile(place);
        JsonNode parent = root.at(pointer.head());
        int index = pointer.last().getMatchingIndex();
        if (parent instanceof ObjectNode object) {
            object.set(pointer.last().getMatchingProperty(), ColumnJson.tree(value));
        } else if (parent instanceof ArrayNode array && array.has(index)) {
            array.set(index, ColumnJson.tree(value));
        } else if (parent instanceof ArrayNode array && index >= 0) {
            array.add(ColumnJson.tree(value));
        }
        return root.toString();
    }

    private static JsonNode at(@Nullable String document, String place) {
        return ColumnJson.tree(document == null ? "" : document).at(place);
    }

    private static boolean includes(JsonNode node, JsonNode wanted) {
        if (wanted.isArray()) {
            return node.isArray() && wanted.valueStream().allMatch(element -> includes(node, element));
        }
        if (node.isArray()) {
            return node.valueStream().anyMatch(element -> includes(element, wanted));
        }
        if (wanted.isObject()) {
            return node.isObject()
                    && wanted.propertyStream()
                            .allMatch(member -> includes(node.path(member.getKey()), member.getValue()));
        }
        if (node.isNumber() && wanted.isNumber()) {
            return node.decimalValue().compareTo(wanted.decimalValue()) == 0;
        }
        return node.equals(wanted);
    }
}
