package io.github.laravelspring.eloquent;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A relation to one model at most. */
public abstract class ToOneRelation<R extends Model<?>, S extends ToOneRelation<R, S>> extends Relation<R, S> {

    private @Nullable Map<String, ?> defaults;

    ToOneRelation(Model<?> parent) {
        super(parent);
    }

    /** The related model, which is loaded once if need be. */
    @SuppressWarnings("unchecked")
    public @Nullable R get() {
        return (R) value();
    }

    /** Gives a new, unsaved model instead of null. */
    public S withDefault() {
        return withDefault(Map.of());
    }

    public S withDefault(Map<String, ?> attributes) {
        defaults = attributes;
        return redefined();
    }

    /** Whether the keys tie the model to the parent. Only a relation through another table needs a query to tell. */
    public boolean is(@Nullable Model<?> model) {
        if (model == null || !(link() instanceof DirectLink<R> link)) {
            return model != null && model.is(get());
        }
        return model.getTable().equals(link.related().table)
                && link.hasFixedValues(model)
                && Keys.same(keyOf(parent, link.parentColumn()), keyOf(model, link.relatedColumn()));
    }

    public boolean isNot(@Nullable Model<?> model) {
        return !is(model);
    }

    @Override
    @Nullable
    Object fetch() {
        R related = keyOf(parent, link().parentColumn()) == null ? null : query().first();
        return valueFor(parent, related == null ? List.of() : List.of(related));
    }

    @Override
    @Nullable
    Object valueFor(Model<?> owner, List<R> related) {
        if (!related.isEmpty()) {
            return related.get(0);
        }
        return defaults == null ? null : blankFor(owner).forceFill(defaults);
    }

    Model<?> blankFor(Model<?> owner) {
        return link().related().newInstance();
    }
}
