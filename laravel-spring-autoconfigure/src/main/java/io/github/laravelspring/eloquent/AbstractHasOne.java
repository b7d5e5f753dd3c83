package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A relation to the one model that has the parent's key. */
public abstract class AbstractHasOne<R extends Model<?>, S extends AbstractHasOne<R, S>> extends ToOneRelation<R, S> {

    private final DirectLink<R> link;
    private @Nullable Consumer<ModelQuery<R>> choice;

    AbstractHasOne(Model<?> parent, DirectLink<R> link) {
        super(parent);
        this.link = link;
    }

    /** Of several models, takes the one with the highest key. */
    public S latestOfMany() {
        return ofMany(link.related().key, "max");
    }

    public S oldestOfMany() {
        return ofMany(link.related().key, "min");
    }

    /** Of the models that meet the constraints, takes the one whose column is the {@code max} or the {@code min}. */
    public S ofMany(String column, String aggregate) {
        Assert.isTrue(aggregate.matches("(?i)min|max"), () -> "ofMany takes 'min' or 'max', not '" + aggregate + "'.");
        String direction = aggregate.equalsIgnoreCase("max") ? "desc" : "asc";
        choice = query -> query.whereNotNull(query.qualifyColumn(column))
                .reorder(query.qualifyColumn(column), direction)
                .orderByDesc(query.qualifyColumn(link.related().key));
        return redefined();
    }

    public R make(Map<String, ?> attributes) {
        return query().make(attributes);
    }

    public R create(Map<String, ?> attributes) {
        return query().create(attributes);
    }

    /** Makes the model the parent's, and saves it. */
    public R save(R model) {
        model.forceFill(link.childAttributes(parent)).save();
        return model;
    }

    @Override
    public ModelQuery<R> query() {
        ModelQuery<R> query = super.query();
        query.options.relationAttributes.putAll(link.childAttributes(parent));
        return query;
    }

    @Override
    public boolean is(@Nullable Model<?> model) {
        return super.is(model) && (choice == null || requireNonNull(model).is(get()));
    }

    @Override
    final DirectLink<R> link() {
        return link;
    }

    @Override
    final Model<?> blankFor(Model<?> owner) {
        return super.blankFor(owner).forceFill(link.childAttributes(owner));
    }

    @Override
    final Linked<R> linked(Link<R> ownLink, @Nullable String alias, String parentTable) {
        Linked<R> linked = super.linked(ownLink, alias, parentTable);
        if (choice != null) {
            String key = link.related().key;
            Linked<R> siblings = super.linked(ownLink, linked.query().clauses().alias() + "_sibling", parentTable);
            ModelQuery<R> chosen = siblings.query()
                    .select(siblings.query().qualifyColumn(key))
                    .whereColumn(siblings.column(), linked.column())
                    .tap(choice)
                    .limit(1);
            linked.query().require(query -> query.where(query.qualifyColumn(key), chosen));
        }
        return linked;
    }
}
