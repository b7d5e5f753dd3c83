package io.github.laravelspring.eloquent;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A relation to the models that have the parent's key. */
public abstract class AbstractHasMany<R extends Model<?>, S extends AbstractHasMany<R, S>>
        extends ToManyRelation<R, S> {

    private final DirectLink<R> link;
    private @Nullable String inverse;

    AbstractHasMany(Model<?> parent, DirectLink<R> link) {
        super(parent);
        this.link = link;
    }

    /** Gives each loaded child its parent as this relation, which saves the queries back. */
    public S chaperone(String inverseRelation) {
        inverse = link.related().requireRelation(inverseRelation);
        return redefined();
    }

    public R make(Map<String, ?> attributes) {
        return query().make(attributes);
    }

    public R create(Map<String, ?> attributes) {
        return query().create(attributes);
    }

    public ModelCollection<R> createMany(List<? extends Map<String, ?>> records) {
        return new ModelCollection<>(records.stream().map(this::create).toList());
    }

    /** Makes the model the parent's, and saves it. */
    public R save(R model) {
        model.forceFill(link.childAttributes(parent)).save();
        return model;
    }

    public void saveMany(Iterable<? extends R> models) {
        models.forEach(this::save);
    }

    @Override
    public ModelQuery<R> query() {
        ModelQuery<R> query = super.query();
        query.options.relationAttributes.putAll(link.childAttributes(parent));
        return query;
    }

    @Override
    final DirectLink<R> link() {
        return link;
    }

    @Override
    final Object valueFor(Model<?> owner, List<R> related) {
        String inverseRelation = inverse;
        if (inverseRelation != null) {
            related.forEach(child -> child.setRelation(inverseRelation, owner));
        }
        return super.valueFor(owner, related);
    }
}
