package io.github.laravelspring.eloquent;

import org.jspecify.annotations.Nullable;

/** The related table has the key of a table between, which has the parent's. */
record ThroughLink<R extends Model<?>>(
        ModelClass<R> related,
        ModelClass<?> through,
        String firstKey,
        String secondKey,
        String parentColumn,
        String secondLocalKey)
        implements Link<R> {

    private static final String KEY_ALIAS = "laravel_through_key";

    @Override
    public String applyTo(ModelQuery<R> query, String parentTable) {
        boolean nameIsTaken = through.table.equals(parentTable) || through.table.equals(related.table);
        String between = nameIsTaken ? query.clauses().alias() + "_through" : through.table;
        query.join(
                nameIsTaken ? through.table + " as " + between : between,
                between + "." + secondLocalKey,
                query.qualifyColumn(secondKey));
        if (through.prototype() instanceof SoftDeletes soft) {
            query.whereNull(between + "." + soft.getDeletedAtColumn());
        }
        query.options.relationColumns.add(between + "." + firstKey + " as " + KEY_ALIAS);
        query.options.afterHydrating.add(model -> model.makeHidden(KEY_ALIAS));
        return between + "." + firstKey;
    }

    @Override
    public @Nullable Object parentValueOf(R model) {
        return model.attributes().removeExtra(KEY_ALIAS);
    }
}
