package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A relation to the model whose type and key the parent has. Eager loading takes one query for each type. */
public final class MorphTo extends ToOneRelation<Model<?>, MorphTo> {

    private final String typeColumn;
    private final String idColumn;

    MorphTo(Model<?> parent, String typeColumn, String idColumn) {
        super(parent);
        this.typeColumn = typeColumn;
        this.idColumn = idColumn;
    }

    /** The related model if it is of this type, and otherwise null. */
    public <T extends Model<?>> @Nullable T get(Class<T> type) {
        Model<?> related = get();
        return type.isInstance(related) ? type.cast(related) : null;
    }

    /** Sets the type and the key, which are stored when the parent is saved. */
    public void associate(@Nullable Model<?> owner) {
        parent.forceFill(columnsPointingAt(owner));
        remember(owner);
    }

    public void dissociate() {
        associate(null);
    }

    @Override
    public boolean is(@Nullable Model<?> model) {
        return typeOf(parent) != null && super.is(model);
    }

    @Override
    Map<String, @Nullable Object> columnsPointingAt(@Nullable Model<?> owner) {
        Map<String, @Nullable Object> columns = new LinkedHashMap<>();
        columns.put(typeColumn, owner == null ? null : owner.getMorphClass());
        columns.put(idColumn, owner == null ? null : keyOf(owner, owner.getKeyName()));
        return columns;
    }

    @Override
    Link<Model<?>> link() {
        String type = typeOf(parent);
        Assert.state(type != null, () -> "There is no table to query while '" + typeColumn + "' is null.");
        return linkTo(ModelRegistry.current().morphMap().resolve(type));
    }

    @Override
    @Nullable
    Object fetch() {
        return typeOf(parent) == null ? null : super.fetch();
    }

    @Override
    Model<?> blankFor(Model<?> owner) {
        return ModelRegistry.current()
                .morphMap()
                .resolve(requireNonNull(typeOf(owner)))
                .newInstance();
    }

    @Override
    void touch() {
        if (typeOf(parent) != null) {
            super.touch();
        }
    }

    @Override
    void eagerLoad(List<Model<?>> owners, String relationName, Consumer<ModelQuery<?>> constraint) {
        Map<String, List<Model<?>>> byType = new LinkedHashMap<>();
        for (Model<?> owner : owners) {
            String type = typeOf(owner);
            if (type == null) {
                owner.setRelation(relationName, null);
            } else {
                byType.computeIfAbsent(type, key -> new ArrayList<>()).add(owner);
            }
        }
        MorphMap morphMap = ModelRegistry.current().morphMap();
        byType.forEach(
                (type, sameType) -> eagerLoad(linkTo(morphMap.resolve(type)), sameType, relationName, constraint));
    }

    @Override
    ModelQuery<Model<?>> correlatedWith(ModelQuery<?> outer) {
        throw new IllegalArgumentException("A morphTo relation leads to several tables: name them with whereHasMorph.");
    }

    ModelQuery<Model<?>> correlatedWith(ModelQuery<?> outer, ModelClass<Model<?>> type) {
        return correlatedWith(outer, linkTo(type))
                .require(query -> query.where(
                        outer.qualifyColumn(typeColumn), type.prototype().getMorphClass()));
    }

    private Link<Model<?>> linkTo(ModelClass<Model<?>> type) {
        return new DirectLink<>(type, type.key, idColumn, Map.of());
    }

    private @Nullable String typeOf(Model<?> owner) {
        return Objects.toString(keyOf(owner, typeColumn), null);
    }
}
