package io.github.laravelspring.eloquent.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.database.schema.SchemaBuilder;
import io.github.laravelspring.database.schema.TableColumn;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelType;
import io.github.laravelspring.foundation.Application;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

final class ModelShowCommand extends Command {

    @Override
    public String signature() {
        return "model:show {model : The model's simple or full name}";
    }

    @Override
    public String description() {
        return "Show a model's attributes and relations";
    }

    public void handle(Application application) {
        ModelType<?> type = EloquentCommands.typeOf(AppClasses.named(application, Model.class, argument("model")));
        Model<?> model = type.newInstance();
        DatabaseConnection connection = type.query().getConnection();
        info(model.getClass().getName());
        line("Table " + model.getTable() + " on the connection " + connection.getName() + ", with the key "
                + model.getKeyName());
        table(
                List.of("Attribute", "Field", "Column", "Fillable"),
                attributes(model, type.attributeTypes(), new SchemaBuilder(connection).getColumns(model.getTable())));
        if (!type.relationTypes().isEmpty()) {
            table(
                    List.of("Relation", "Type"),
                    type.relationTypes().entrySet().stream()
                            .map(relation -> List.of(relation.getKey(), shortName(relation.getValue())))
                            .toList());
        }
    }

    private static List<List<String>> attributes(Model<?> model, Map<String, Type> fields, List<TableColumn> columns) {
        Map<String, String> columnTypes = new LinkedHashMap<>();
        columns.forEach(
                column -> columnTypes.put(column.name(), column.type() + (column.nullable() ? ", nullable" : "")));
        return Stream.concat(fields.keySet().stream(), columnTypes.keySet().stream())
                .distinct()
                .map(name -> List.of(
                        name,
                        fields.containsKey(name) ? shortName(fields.get(name)) : "(none)",
                        columnTypes.getOrDefault(name, "(missing)"),
                        model.isFillable(name) ? "yes" : ""))
                .toList();
    }

    private static String shortName(Type type) {
        return type.getTypeName().replaceAll("(\\w+[.$])+", "");
    }
}
