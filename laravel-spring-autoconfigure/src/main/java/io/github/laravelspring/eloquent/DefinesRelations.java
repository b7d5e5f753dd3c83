package io.github.laravelspring.eloquent;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/**
 * The methods with which a {@link Model} defines its relations. Keys that are left out follow Laravel's conventions.
 *
 * @param <M> the model itself
 */
public abstract class DefinesRelations<M extends Model<M>> extends HasRelations<M> {

    DefinesRelations() {}

    protected final <R extends Model<?>> HasOne<R> hasOne(Class<R> related) {
        return hasOne(related, modelClass().foreignKey());
    }

    protected final <R extends Model<?>> HasOne<R> hasOne(Class<R> related, String foreignKey) {
        return hasOne(related, foreignKey, modelClass().key);
    }

    protected final <R extends Model<?>> HasOne<R> hasOne(Class<R> related, String foreignKey, String localKey) {
        return new HasOne<>(self(), new DirectLink<>(ModelClass.of(related), foreignKey, localKey, Map.of()));
    }

    protected final <R extends Model<?>> HasMany<R> hasMany(Class<R> related) {
        return hasMany(related, modelClass().foreignKey());
    }

    protected final <R extends Model<?>> HasMany<R> hasMany(Class<R> related, String foreignKey) {
        return hasMany(related, foreignKey, modelClass().key);
    }

    protected final <R extends Model<?>> HasMany<R> hasMany(Class<R> related, String foreignKey, String localKey) {
        return new HasMany<>(self(), new DirectLink<>(ModelClass.of(related), foreignKey, localKey, Map.of()));
    }

    /** The foreign key is named after the calling method: {@code author()} uses {@code author_id}. */
    protected final <R extends Model<?>> BelongsTo<R> belongsTo(Class<R> related) {
        return belongsTo(related, callingRelation() + "_" + ModelClass.of(related).key);
    }

    protected final <R extends Model<?>> BelongsTo<R> belongsTo(Class<R> related, String foreignKey) {
        return belongsTo(related, foreignKey, ModelClass.of(related).key);
    }

    protected final <R extends Model<?>> BelongsTo<R> belongsTo(Class<R> related, String foreignKey, String ownerKey) {
        return new BelongsTo<>(self(), new DirectLink<>(ModelClass.of(related), ownerKey, foreignKey, Map.of()));
    }

    /** The pivot table is named after both models in alphabetical order: {@code tag_ticket}. */
    protected final <R extends Model<?>> BelongsToMany<R> belongsToMany(Class<R> related) {
        String table = Stream.<Class<?>>of(getClass(), related)
                .map(type -> Str.snake(type.getSimpleName()))
                .sorted()
                .collect(joining("_"));
        return belongsToMany(related, table);
    }

    protected final <R extends Model<?>> BelongsToMany<R> belongsToMany(Class<R> related, String table) {
        return belongsToMany(
                related,
                table,
                modelClass().foreignKey(),
                ModelClass.of(related).foreignKey());
    }

    protected final <R extends Model<?>> BelongsToMany<R> belongsToMany(
            Class<R> related, String table, String foreignPivotKey, String relatedPivotKey) {
        return new BelongsToMany<>(self(), pivotLink(related, table, foreignPivotKey, relatedPivotKey));
    }

    protected final <R extends Model<?>> HasOneThrough<R> hasOneThrough(
            Class<R> related, Class<? extends Model<?>> through) {
        return hasOneThrough(
                related,
                through,
                modelClass().foreignKey(),
                ModelClass.of(through).foreignKey());
    }

    protected final <R extends Model<?>> HasOneThrough<R> hasOneThrough(
            Class<R> related, Class<? extends Model<?>> through, String firstKey, String secondKey) {
        return hasOneThrough(related, through, firstKey, secondKey, modelClass().key, ModelClass.of(through).key);
    }

    /** The keys are those of {@link #hasManyThrough(Class, Class, String, String, String, String)}. */
    protected final <R extends Model<?>> HasOneThrough<R> hasOneThrough(
            Class<R> related,
            Class<? extends Model<?>> through,
            String firstKey,
            String secondKey,
            String localKey,
            String secondLocalKey) {
        return new HasOneThrough<>(
                self(),
                new ThroughLink<>(
                        ModelClass.of(related), ModelClass.of(through), firstKey, secondKey, localKey, secondLocalKey));
    }

    protected final <R extends Model<?>> HasManyThrough<R> hasManyThrough(
            Class<R> related, Class<? extends Model<?>> through) {
        return hasManyThrough(
                related,
                through,
                modelClass().foreignKey(),
                ModelClass.of(through).foreignKey());
    }

    protected final <R extends Model<?>> HasManyThrough<R> hasManyThrough(
            Class<R> related, Class<? extends Model<?>> through, String firstKey, String secondKey) {
        return hasManyThrough(related, through, firstKey, secondKey, modelClass().key, ModelClass.of(through).key);
    }

    /**
     * The model between has {@code firstKey}, which refers to this one's {@code localKey}, and {@code secondLocalKey}, to
     * which the related model's {@code secondKey} refers.
     */
    protected final <R extends Model<?>> HasManyThrough<R> hasManyThrough(
            Class<R> related,
            Class<? extends Model<?>> through,
            String firstKey,
            String secondKey,
            String localKey,
            String secondLocalKey) {
        return new HasManyThrough<>(
                self(),
                new ThroughLink<>(
                        ModelClass.of(related), ModelClass.of(through), firstKey, secondKey, localKey, secondLocalKey));
    }

    /** The related table has {@code <name>_type} and {@code <name>_id}. */
    protected final <R extends Model<?>> MorphOne<R> morphOne(Class<R> related, String name) {
        return new MorphOne<>(self(), morphLink(related, name));
    }

    protected final <R extends Model<?>> MorphMany<R> morphMany(Class<R> related, String name) {
        return new MorphMany<>(self(), morphLink(related, name));
    }

    /** The columns are named after the calling method: {@code subject()} uses {@code subject_type} and {@code subject_id}. */
    protected final MorphTo morphTo() {
        return morphTo(callingRelation());
    }

    protected final MorphTo morphTo(String name) {
        return morphTo(name + "_type", name + "_id");
    }

    protected final MorphTo morphTo(String typeColumn, String idColumn) {
        return new MorphTo(self(), typeColumn, idColumn);
    }

    /** The pivot table is the plural of the name: {@code taggable} uses {@code taggables}. */
    protected final <R extends Model<?>> MorphToMany<R> morphToMany(Class<R> related, String name) {
        return morphToMany(related, name, Str.plural(name));
    }

    protected final <R extends Model<?>> MorphToMany<R> morphToMany(Class<R> related, String name, String table) {
        PivotLink<R> link =
                pivotLink(related, table, name + "_id", ModelClass.of(related).foreignKey());
        return new MorphToMany<>(self(), link).withPivotValue(name + "_type", self().getMorphClass());
    }

    /** The other side of {@link #morphToMany(Class, String)}. */
    protected final <R extends Model<?>> MorphToMany<R> morphedByMany(Class<R> related, String name) {
        return morphedByMany(related, name, Str.plural(name));
    }

    protected final <R extends Model<?>> MorphToMany<R> morphedByMany(Class<R> related, String name, String table) {
        PivotLink<R> link = pivotLink(related, table, modelClass().foreignKey(), name + "_id");
        return new MorphToMany<>(self(), link)
                .withPivotValue(
                        name + "_type", ModelClass.of(related).prototype().getMorphClass());
    }

    private <R extends Model<?>> DirectLink<R> morphLink(Class<R> related, String name) {
        return new DirectLink<>(
                ModelClass.of(related), name + "_id", modelClass().key, Map.of(name + "_type", self().getMorphClass()));
    }

    private <R extends Model<?>> PivotLink<R> pivotLink(
            Class<R> related, String table, String foreignKey, String relatedKey) {
        return new PivotLink<>(ModelClass.of(related), modelClass().key, table, foreignKey, relatedKey);
    }

    private String callingRelation() {
        List<String> callers = RelationNames.onStack(modelClass());
        Assert.state(
                !callers.isEmpty(), "Outside a relation's own method there is no name to go by, so name the keys.");
        return Str.snake(callers.get(0));
    }
}
