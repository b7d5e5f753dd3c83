package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Arr;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies a model: as a new one, or as plain data and back. */
final class ModelCopies {

    private static final Pattern AGGREGATE = Pattern.compile("(.+?)_(count|exists|(sum|avg|min|max)_.+)");
    private static final String BYTES = "base64";
    private static final int MAX_DEPTH = 32;

    private ModelCopies() {}

    static Model<?> replicate(Model<?> model, List<String> except) {
        ModelClass<Model<?>> modelClass = model.modelClass();
        Set<String> omitted = except.stream().map(modelClass::columnOf).collect(Collectors.toCollection(HashSet::new));
        Collections.addAll(omitted, model.getKeyName(), model.getCreatedAtColumn(), model.getUpdatedAtColumn());
        if (model instanceof HasUniqueIds generator) {
            omitted.addAll(generator.uniqueIds());
        }
        Model<?> copy = modelClass.newInstance().setConnection(model.getConnectionName());
        for (String column : model.attributes().presentColumns()) {
            if (!omitted.contains(column) && !isAggregate(modelClass, column)) {
                copy.setAttribute(column, independentValue(model, column));
            }
        }
        model.getRelations().forEach(copy::setRelation);
        ModelRegistry.current().type(modelClass).fire(ModelEvent.REPLICATING, copy);
        return copy;
    }

    static Map<String, Object> dehydrate(Model<?> model) {
        return dehydrate(model, new ArrayDeque<>());
    }

    static <M extends Model<?>> M hydrate(ModelClass<M> modelClass, Map<?, ?> data) {
        M model = Hydrator.fromMap(modelClass, columns(data, "attributes"), (String) data.get("connection"));
        restoreChanges(model, data);
        part(data, "visibility")
                .forEach((name, shown) -> model.overrideVisibility(Boolean.TRUE.equals(shown), String.valueOf(name)));
        if (Boolean.FALSE.equals(data.get("exists"))) {
            model.markNotStored();
        }
        if (model instanceof Pivot pivot && data.get("table") instanceof String table) {
            pivot.place(
                    table,
                    Arr.wrap(data.get("keys")).stream().map(String::valueOf).toList(),
                    Boolean.TRUE.equals(data.get("timestamps")));
        }
        part(data, "relations")
                .forEach((name, related) -> model.setRelation(String.valueOf(name), hydrateRelated(related)));
        return model;
    }

    private static void restoreChanges(Model<?> model, Map<?, ?> data) {
        Arr.wrap(data.get("dirty")).forEach(column -> model.attributes().forgetOriginal(String.valueOf(column)));
        Map<String, @Nullable Object> originals = columns(data, "originals");
        if (!originals.isEmpty()) {
            AttributeState before =
                    Hydrator.fromMap(model.modelClass(), originals, null).attributes();
            originals.keySet().forEach(column -> model.attributes().copyOriginal(column, before));
        }
    }

    private static Map<String, @Nullable Object> originalsOfChanges(AttributeState attributes) {
        Map<String, @Nullable Object> originals = new LinkedHashMap<>();
        for (String column : attributes.dirtyColumns()) {
            Object original = attributes.storedOriginal(column);
            if (original != AttributeState.ABSENT) {
                originals.put(column, toPlain(original));
            }
        }
        return originals;
    }

    private static Map<String, @Nullable Object> columns(Map<?, ?> data, String name) {
        Map<String, @Nullable Object> stored = new LinkedHashMap<>();
        part(data, name).forEach((column, value) -> stored.put(String.valueOf(column), fromPlain(value)));
        return stored;
    }

    private static Map<String, Object> dehydrate(Model<?> model, Deque<Model<?>> owners) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        model.attributes()
                .presentColumns()
                .forEach(column ->
                        attributes.put(column, toPlain(model.attributes().stored(column))));
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("attributes", attributes);
        data.put("exists", model.exists());
        if (model.isDirty()) {
            data.put("dirty", new ArrayList<>(model.attributes().dirtyColumns()));
            data.put("originals", originalsOfChanges(model.attributes()));
        }
        if (!model.visibilityOverrides().isEmpty()) {
            data.put("visibility", new LinkedHashMap<>(model.visibilityOverrides()));
        }
        Optional.ofNullable(model.getConnectionName()).ifPresent(name -> data.put("connection", name));
        if (model instanceof Pivot pivot) {
            data.putAll(Map.of(
                    "table",
                    pivot.getTable(),
                    "keys",
                    new ArrayList<>(pivot.keyColumns()),
                    "timestamps",
                    pivot.usesTimestamps()));
        }
        if (!owners.contains(model) && owners.size() < MAX_DEPTH) {
            owners.push(model);
            Map<String, @Nullable Object> relations = new LinkedHashMap<>();
            model.getRelations().forEach((name, related) -> relations.put(name, dehydrateRelated(related, owners)));
            data.put("relations", relations);
            owners.pop();
        }
        return data;
    }

    private static @Nullable Object dehydrateRelated(@Nullable Object related, Deque<Model<?>> owners) {
        if (related instanceof ModelCollection<?> models) {
            return models.stream()
                    .map(model -> dehydrateRelated(model, owners))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        if (!(related instanceof Model<?> model)) {
            return null;
        }
        Map<String, Object> data = dehydrate(model, owners);
        data.put("type", model.getClass().getName());
        return data;
    }

    private static @Nullable Object hydrateRelated(@Nullable Object related) {
        if (related instanceof List<?> models) {
            return models.stream().map(ModelCopies::hydrateRelated).toList();
        }
        if (related instanceof Map<?, ?> data) {
            return hydrate(ModelRegistry.current().morphMap().load(String.valueOf(data.get("type"))), data);
        }
        return null;
    }

    private static @Nullable Object toPlain(@Nullable Object stored) {
        if (stored instanceof byte[] bytes) {
            return new LinkedHashMap<>(Map.of(BYTES, Base64.getEncoder().encodeToString(bytes)));
        }
        if (stored instanceof ZonedDateTime time) {
            return time.toInstant().toString();
        }
        // As text, times keep their fractions and decimals their scale.
        return stored instanceof Temporal || stored instanceof BigDecimal
                ? stored.toString()
                : ModelRegistry.values().toStored(stored);
    }

    private static @Nullable Object fromPlain(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> tagged && tagged.get(BYTES) instanceof String base64) {
            return Base64.getDecoder().decode(base64);
        }
        return plain instanceof Number ? ModelRegistry.values().toStored(plain) : plain;
    }

    private static Map<?, ?> part(Map<?, ?> data, String name) {
        return data.get(name) instanceof Map<?, ?> part ? part : Map.of();
    }

    private static @Nullable Object independentValue(Model<?> model, String column) {
        ModelAttribute attribute = model.modelClass().attribute(column);
        if (attribute == null || !attribute.cast.isMutable()) {
            return model.attributes().get(column);
        }
        return attribute.convert(model.attributes().stored(column), attribute.cast.reader(ModelRegistry.values()));
    }

    private static boolean isAggregate(ModelClass<?> modelClass, String column) {
        Matcher aggregate = AGGREGATE.matcher(column);
        return aggregate.matches() && modelClass.relationName(aggregate.group(1)) != null;
    }
}
