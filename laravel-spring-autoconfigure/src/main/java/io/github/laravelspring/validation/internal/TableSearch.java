package io.github.laravelspring.validation.internal;

import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where an {@code exists} or {@code unique} rule looks.
 *
 * @param column null for the field's own name
 * @param ignoredId the key of a row to leave out, or the {@link FieldPath} of the field that holds it
 */
public record TableSearch(
        String rule,
        @Nullable String connection,
        String table,
        @Nullable String column,
        String idColumn,
        @Nullable Object ignoredId,
        List<Consumer<QueryBuilder>> conditions) {

    public static TableSearch of(String rule, String table, @Nullable String column) {
        String connection = table.contains(".") ? Str.before(table, ".") : null;
        return new TableSearch(rule, connection, Str.after(table, "."), column, "id", null, List.of());
    }

    public static TableSearch of(String rule, Model<?> model, @Nullable String column) {
        return new TableSearch(
                rule, model.getConnectionName(), model.getTable(), column, model.getKeyName(), null, List.of());
    }

    /** Reads {@code table,column}, then for {@code unique} an id and its column, then pairs of columns and values. */
    static TableSearch parse(String rule, Parameters parameters) {
        if (parameters.get(0).contains("\\")) {
            throw new IllegalArgumentException("takes a table's name; pass a model's class to Rule." + rule + "()");
        }
        TableSearch search = of(rule, parameters.get(0), optional(parameters, 1));
        boolean unique = rule.equals("unique");
        if (unique) {
            String id = optional(parameters, 2);
            boolean fromField = id != null && id.startsWith("[") && id.endsWith("]");
            search = search.ignoring(
                    id != null && fromField ? FieldPath.parse(Str.unwrap(id, "[", "]")) : id, optional(parameters, 3));
        }
        for (int index = unique ? 4 : 2; index < parameters.size(); index += 2) {
            search = search.where(condition(parameters.get(index), parameters.get(index + 1)));
        }
        return search;
    }

    /** A model stands for its key. */
    public TableSearch ignoring(@Nullable Object id, @Nullable String keyColumn) {
        if (id instanceof Model<?> model) {
            return keyColumn == null
                    ? ignoring(model.getKey(), model.getKeyName())
                    : ignoring(model.getAttribute(keyColumn), keyColumn);
        }
        return new TableSearch(
                rule, connection, table, column, Objects.requireNonNullElse(keyColumn, idColumn), id, conditions);
    }

    public TableSearch where(Consumer<QueryBuilder> condition) {
        return new TableSearch(
                rule,
                connection,
                table,
                column,
                idColumn,
                ignoredId,
                FluentList.make(conditions).push(condition));
    }

    private static @Nullable String optional(Parameters parameters, int index) {
        String value = index < parameters.size() ? parameters.get(index).strip() : "";
        return value.isEmpty() || value.equalsIgnoreCase("null") ? null : value;
    }

    private static Consumer<QueryBuilder> condition(String column, String value) {
        return switch (value) {
            case "NULL" -> query -> query.whereNull(column);
            case "NOT_NULL" -> query -> query.whereNotNull(column);
            default -> query -> query.where(column, value.startsWith("!") ? "<>" : "=", Str.chopStart(value, "!"));
        };
    }
}
