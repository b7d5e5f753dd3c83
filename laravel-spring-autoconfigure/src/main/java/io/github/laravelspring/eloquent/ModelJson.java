package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Turns a model into plain maps, lists and scalars, so that no mapper's settings can show what is hidden. */
final class ModelJson {

    private final Set<Model<?>> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());
    private final StoredValues values = ModelRegistry.values();

    Map<String, @Nullable Object> write(Model<?> model) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        for (String column : model.attributes().presentColumns()) {
            if (model.isShown(column)) {
                json.put(column, attribute(model, column));
            }
        }
        for (String name : model.modelClass().appends) {
            if (model.isShown(Str.snake(name))) {
                json.put(Str.snake(name), appended(model, name));
            }
        }
        // A model that is met again inside itself is written without its relations.
        if (inProgress.add(model)) {
            model.getRelations().forEach((name, related) -> {
                if (model.isShown(Str.snake(name))) {
                    json.put(Str.snake(name), related(related));
                }
            });
            inProgress.remove(model);
        }
        return json;
    }

    private @Nullable Object attribute(Model<?> model, String column) {
        Object value = model.attributes().get(column);
        ModelAttribute attribute = model.modelClass().attribute(column);
        return attribute == null || value == null
                ? Cast.plainJson(value, values)
                : attribute.cast.toJson(value, values);
    }

    private @Nullable Object appended(Model<?> model, String name) {
        Members.Reader getter = Members.reader(model.getClass(), name);
        Assert.state(
                getter != null,
                () -> model.getClass().getSimpleName() + " appends '" + name + "', but has no get" + Str.studly(name)
                        + "().");
        return Cast.plainJson(getter.read(model), values);
    }

    private @Nullable Object related(@Nullable Object related) {
        if (related instanceof ModelCollection<?> models) {
            return models.stream().map(this::write).toList();
        }
        return related instanceof Model<?> model ? write(model) : related;
    }
}
