package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Arr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The relations to load for a result, as a tree. Immutable. */
record EagerLoads(Map<String, Node> relations) {

    static final EagerLoads NONE = new EagerLoads(Map.of());

    record Node(Consumer<ModelQuery<?>> constraint, EagerLoads nested) {

        void applyTo(ModelQuery<?> query) {
            query.options.eagerLoads = query.options.eagerLoads.merge(nested);
            constraint.accept(query);
        }
    }

    /** Checks the first name now, so that a mistake shows even when the query finds nothing. */
    EagerLoads plus(ModelClass<?> owner, String path, Consumer<ModelQuery<?>> constraint) {
        String[] pathAndColumns = path.split(":", 2);
        List<String> names = new ArrayList<>(List.of(pathAndColumns[0].split("\\.", -1)));
        names.set(0, owner.requireRelation(names.get(0)));
        Node node = new Node(
                pathAndColumns.length == 1
                        ? constraint
                        : selecting(pathAndColumns[1]).andThen(constraint),
                NONE);
        for (int index = names.size() - 1; index > 0; index--) {
            node = new Node(query -> {}, new EagerLoads(Map.of(names.get(index), node)));
        }
        return merge(new EagerLoads(Map.of(names.get(0), node)));
    }

    /** The models may be of several classes, as those of a polymorphic relation are. */
    void loadInto(List<? extends Model<?>> models, boolean onlyMissing) {
        if (relations.isEmpty()) {
            return;
        }
        Map<Class<?>, List<Model<?>>> byClass = new LinkedHashMap<>();
        models.forEach(model -> byClass.computeIfAbsent(model.getClass(), type -> new ArrayList<>())
                .add(model));
        byClass.values().forEach(owners -> relations.forEach((name, node) -> load(owners, name, node, onlyMissing)));
    }

    private static void load(List<Model<?>> owners, String name, Node node, boolean onlyMissing) {
        List<Model<?>> lacking = new ArrayList<>();
        List<Model<?>> loaded = new ArrayList<>();
        for (Model<?> owner : owners) {
            if (onlyMissing && owner.relationLoaded(name)) {
                loaded.addAll(ModelCollection.from(Arr.wrap(owner.relationValue(name))));
            } else {
                lacking.add(owner);
            }
        }
        node.nested().loadInto(loaded, true);
        if (!lacking.isEmpty()) {
            // A blank parent, so that one owner's attributes cannot shape the query of all.
            Model<?> first = lacking.get(0);
            Model<?> blank = first.modelClass().newInstance().setConnection(first.getConnectionName());
            blank.relation(name).eagerLoad(lacking, name, node::applyTo);
        }
    }

    private EagerLoads merge(EagerLoads other) {
        Map<String, Node> merged = new LinkedHashMap<>(relations);
        other.relations.forEach((name, node) -> merged.merge(
                name,
                node,
                (first, second) -> new Node(
                        first.constraint().andThen(second.constraint()),
                        first.nested().merge(second.nested()))));
        return new EagerLoads(merged);
    }

    private static Consumer<ModelQuery<?>> selecting(String columns) {
        return query -> query.select(Stream.of(columns.split(",", -1))
                .map(String::strip)
                .map(query::qualifyColumn)
                .toList());
    }
}
